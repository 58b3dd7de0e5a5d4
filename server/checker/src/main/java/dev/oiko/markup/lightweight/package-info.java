/**
 * The lightweight markup languages other than Markdown, a class each, such as {@link
 * dev.oiko.markup.lightweight.ReStructuredText}. They do not know each other.
 */
package dev.oiko.markup.lightweight;
