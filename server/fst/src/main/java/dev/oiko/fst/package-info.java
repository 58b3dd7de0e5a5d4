/**
 * Finite-state automata, in the packages below. This one holds the {@code FstFormatException} that
 * all of them throw. None knows a natural language, or depends on a library.
 */
package dev.oiko.fst;
