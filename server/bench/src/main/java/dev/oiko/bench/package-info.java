/**
 * JMH benchmarks of the automata beside their peers, which the script {@code jmh} runs. Nothing
 * that is shipped depends on them.
 */
package dev.oiko.bench;
