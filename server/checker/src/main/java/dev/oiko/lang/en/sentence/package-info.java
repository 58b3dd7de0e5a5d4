/**
 * Cuts a block into sentences, and gives their words parts of speech. Start at {@link
 * dev.oiko.lang.en.sentence.SentenceSplitter}. It knows no rule.
 */
package dev.oiko.lang.en.sentence;
