/**
 * Fits the networks that tell a typo from an unknown word, on whole repositories. Start at {@link
 * dev.oiko.training.verdict.CollectSightings}. It writes weights, and never a word of its data.
 */
package dev.oiko.training.verdict;
