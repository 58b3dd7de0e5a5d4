/**
 * What maps and transducers share: the mapping of files, the {@code Minimizer} and Graphviz output.
 * It is no API, and knows neither file format.
 */
package dev.oiko.fst.internal;
