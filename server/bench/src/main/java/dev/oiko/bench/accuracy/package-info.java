/**
 * Scores oiko and other checkers on the same text. Start at {@code Scores}. It only starts the
 * programs, and calls none of their classes.
 */
package dev.oiko.bench.accuracy;
