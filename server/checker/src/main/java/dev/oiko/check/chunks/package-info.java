/**
 * Keeps a changing text cut into chunks. Start at {@link dev.oiko.check.chunks.Chunks}. It knows
 * nothing of what is worked out from a chunk.
 */
package dev.oiko.check.chunks;
