/**
 * Compiles a table of edits into an error model. Start at {@link
 * dev.oiko.dictionaries.edits.ErrorModel}. The costs are learned elsewhere.
 */
package dev.oiko.dictionaries.edits;
