/**
 * What {@code oiko explain} shows, as plain values: {@link dev.oiko.check.explain.Explanation}.
 * Nothing here checks or prints.
 */
package dev.oiko.check.explain;
