/**
 * LaTeX and BibTeX. Start at {@link dev.oiko.markup.latex.Latex}. It expands no macro and opens no
 * other file.
 */
package dev.oiko.markup.latex;
