/**
 * Markdown and its dialects, on the commonmark parser. Start at {@link
 * dev.oiko.markup.markdown.Markdown}. No other package may touch that parser.
 */
package dev.oiko.markup.markdown;
