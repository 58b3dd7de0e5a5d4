/**
 * What a language is, and the files that it comes in. Start at {@link dev.oiko.lang.Language}. It
 * knows none of the languages below it.
 */
package dev.oiko.lang;
