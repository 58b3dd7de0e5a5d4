/**
 * Formats with next to no markup, starting with {@link dev.oiko.markup.plain.PlainText}. They hold
 * no other format.
 */
package dev.oiko.markup.plain;
