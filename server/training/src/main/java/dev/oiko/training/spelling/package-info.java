/**
 * Fits and cross-validates the models of spelling. Start at {@link
 * dev.oiko.training.spelling.TrainEnglish}. It writes weights, and never a word of its data.
 */
package dev.oiko.training.spelling;
