package dev.oiko.settings;

/** A setting that can still turn out to be wrong when it is used. */
public record Located<T>(T value, Origin origin) {}
