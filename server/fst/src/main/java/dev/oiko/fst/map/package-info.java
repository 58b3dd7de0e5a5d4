/** Minimal, memory-mapped maps from byte strings to longs. */
package dev.oiko.fst.map;
