/**
 * Learns what edits cost from misspellings. Start at {@link dev.oiko.training.edits.EditTrainer}.
 * It must not remember any one misspelling.
 */
package dev.oiko.training.edits;
