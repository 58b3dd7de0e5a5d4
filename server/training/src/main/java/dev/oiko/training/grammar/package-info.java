/**
 * Measures when a confused word is worth a finding. Start at {@link
 * dev.oiko.training.grammar.MeasureConfusions}. It uses no annotated test set.
 */
package dev.oiko.training.grammar;
