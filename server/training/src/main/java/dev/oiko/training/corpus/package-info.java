/**
 * Reads packages into a corpus, and counts it. Start at {@link
 * dev.oiko.training.corpus.ExtractCorpus}. No sentence of a package may reach the repository.
 */
package dev.oiko.training.corpus;
