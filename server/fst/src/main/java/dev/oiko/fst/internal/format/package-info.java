/**
 * Reads the cells and symbols of a VFST file. Start at {@code ArcTable}. It is no API, and does not
 * depend on the exported {@code vfst} package.
 */
package dev.oiko.fst.internal.format;
