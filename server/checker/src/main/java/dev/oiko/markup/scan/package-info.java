/**
 * Tools for reading markup, which several formats share: {@link dev.oiko.markup.scan.LineReader}
 * for blocks and {@link dev.oiko.markup.scan.InlineSyntax} for what is within them. They know no
 * format.
 */
package dev.oiko.markup.scan;
