/**
 * The rules of English that are written as code, and {@link
 * dev.oiko.lang.en.grammar.EnglishGrammar}, which runs all rules. It leaves single words to the
 * speller.
 */
package dev.oiko.lang.en.grammar;
