package dev.oiko.check;

/** Text to put in at an offset. */
public record Insertion(int offset, String text) {}
