/**
 * Fits small models to examples. Start at {@link dev.oiko.training.fit.LogLinear}. It knows nothing
 * of words.
 */
package dev.oiko.training.fit;
