package dev.oiko.lang.en.context.deep;

import java.util.List;

/**
 * What the deep model makes of a sentence.
 *
 * @param logProbabilities for each token, those of its edits, in the order that {@link Question}
 *     gives
 */
public record Answer(Question question, List<float[]> logProbabilities) {}
