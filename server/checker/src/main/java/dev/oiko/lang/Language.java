package dev.oiko.lang;

import dev.oiko.grammar.Rule;
import dev.oiko.spelling.Autocorrect;
import dev.oiko.spelling.Speller;
import java.util.List;

/** All that the checker knows of one language. It is immutable and thread-safe. */
public record Language(String tag, Speller speller, Autocorrect autocorrect, List<Rule> rules) {}
