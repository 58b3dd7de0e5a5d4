/**
 * Tells which language a block is in. Start at {@link dev.oiko.lang.guess.LanguageGuesser}. It
 * reports nothing itself.
 */
package dev.oiko.lang.guess;
