package dev.oiko.grammar;

import java.util.List;

/**
 * A kind of mistake.
 *
 * @param id the name in findings, settings and directives
 * @param nearlyAlwaysRight whether its findings deserve to be warnings
 * @param wrong sentences that break it, in which {@code {typed>meant}} marks the place
 * @param right near misses, on which it is silent
 */
public record Rule(
    String id,
    boolean nearlyAlwaysRight,
    String explanation,
    List<String> wrong,
    List<String> right) {
  public Rule(String id, boolean nearlyAlwaysRight, String explanation) {
    this(id, nearlyAlwaysRight, explanation, List.of(), List.of());
  }
}
