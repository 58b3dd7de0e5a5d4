/**
 * Counts Finnish stems and endings. Start at {@link dev.oiko.training.finnish.CountFinnish}. It
 * copies nothing of Voikko's dictionary.
 */
package dev.oiko.training.finnish;
