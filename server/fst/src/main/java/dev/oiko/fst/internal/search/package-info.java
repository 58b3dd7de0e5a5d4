/**
 * The scratch state of walks and searches over transducers; {@code EditLattice} is at the centre.
 * It is no API, and does not depend on the exported {@code vfst} package.
 */
package dev.oiko.fst.internal.search;
