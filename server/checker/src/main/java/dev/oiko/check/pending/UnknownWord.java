package dev.oiko.check.pending;

import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.Usage;
import java.util.function.Function;

/**
 * A word that awaits its verdict, for those who learn the verdict.
 *
 * @param start its offset in the text
 * @param usage how the document uses it, given the word that may have been meant
 */
public record UnknownWord(
    int start, String text, PendingVerdict pending, Function<String, Usage> usage) {}
