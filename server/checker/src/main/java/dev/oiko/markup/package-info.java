/**
 * Finds the prose in documents. This package holds what every format is made of: start at {@link
 * dev.oiko.markup.Format}. The formats themselves are in the packages below it. None of them knows
 * a natural language, a finding or a file.
 */
package dev.oiko.markup;
