package dev.oiko.lang;

import dev.oiko.spelling.Autocorrect;
import dev.oiko.spelling.Speller;

/** All that the checker knows of one language. It is immutable and thread-safe. */
public record Language(String tag, Speller speller, Autocorrect autocorrect) {}
