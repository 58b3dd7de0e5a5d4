/**
 * Minimal, memory-mapped maps from byte strings to longs. {@code FstMapBuilder} writes one, and
 * {@code FstMap} reads it. They know nothing of transducers.
 */
package dev.oiko.fst.map;
