/**
 * Spellers, autocorrect and word lists, for any language. Start at {@link
 * dev.oiko.spelling.Speller}. It knows no particular language and no format.
 */
package dev.oiko.spelling;
