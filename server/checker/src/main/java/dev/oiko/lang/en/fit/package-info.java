/**
 * How well words fit together. Start at {@link dev.oiko.lang.en.fit.WordFit}. It knows no rule and
 * no speller.
 */
package dev.oiko.lang.en.fit;
