/**
 * What a checked chunk keeps until the whole document can decide on it. Start at {@link
 * dev.oiko.check.pending.CheckedChunk}. Nothing here holds an offset outside its own chunk, except
 * the finished findings.
 */
package dev.oiko.check.pending;
