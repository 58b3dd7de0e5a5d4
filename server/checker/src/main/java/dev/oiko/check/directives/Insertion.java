package dev.oiko.check.directives;

/** Text to put in at an offset. */
public record Insertion(int offset, String text) {}
