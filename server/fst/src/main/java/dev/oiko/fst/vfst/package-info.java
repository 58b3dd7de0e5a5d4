/**
 * Transducers in Voikko's VFST format: reading, lookup, building and the search for suggestions.
 *
 * <p>A {@link dev.oiko.fst.vfst.Transducer} is immutable and may be shared between threads. The
 * objects that walk one hold scratch state, and belong to one thread.
 */
package dev.oiko.fst.vfst;
