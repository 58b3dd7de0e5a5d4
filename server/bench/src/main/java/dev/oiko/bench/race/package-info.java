/**
 * Times whole processes of oiko and of other checkers. Start at {@code Races}. It only starts the
 * programs, and calls none of their classes.
 */
package dev.oiko.bench.race;
