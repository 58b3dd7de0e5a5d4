/**
 * Decides whether a Finnish word is right, and what was meant if it is not. Start at {@code
 * FinnishSpeller}. It knows nothing of sentences.
 */
package dev.oiko.lang.fi.spelling;
