/**
 * Prepares the context model's sentences, and fits its judge. Start at {@link
 * dev.oiko.training.context.WriteSentences}; the network itself is trained by the Python in {@code
 * server/training/context}. It writes weights and counts, and never a sentence of its data.
 */
package dev.oiko.training.context;
