package dev.oiko.grammar;

/**
 * A kind of mistake.
 *
 * @param id the name in findings, settings and directives
 * @param nearlyAlwaysRight whether its findings deserve to be warnings
 */
public record Rule(String id, boolean nearlyAlwaysRight, String explanation) {}
