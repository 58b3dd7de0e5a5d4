package dev.oiko.lang.en.patterns;

import dev.oiko.grammar.Mistake;
import dev.oiko.grammar.Rule;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.sentence.Sentence;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.text.Casing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One pattern of a rule, and what it asks for.
 *
 * @param order its place in the file; of two that overlap, the earlier wins
 * @param exceptions patterns that excuse a match whose range starts where theirs does
 * @param leastGain by how many nats a fix must make the sentence likelier; may be minus infinity
 */
record RulePattern(
    Rule rule,
    int order,
    TokenPattern pattern,
    List<TokenPattern> exceptions,
    List<String> templates,
    double leastGain) {
  private static final List<String> PARTICLES =
      List.of("up", "down", "in", "out", "on", "off", "back", "over", "around", "through");

  Optional<Mistake> apply(
      Sentence sentence, TokenPattern.Range range, WordTable lexicon, WordFit fit) {
    for (TokenPattern exception : exceptions) {
      if (exception.matchesFrom(sentence, range.from())) {
        return Optional.empty();
      }
    }
    Map<String, Double> gains = new LinkedHashMap<>();
    for (String template : templates) {
      fill(template, sentence, range, lexicon)
          .ifPresent(
              fix ->
                  gains.put(
                      fix,
                      Double.isInfinite(leastGain)
                          ? 0
                          : fit.gain(sentence, range.from(), range.to(), fix)));
    }
    List<String> fixes =
        gains.entrySet().stream()
            .filter(fix -> fix.getValue() >= leastGain)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(Map.Entry::getKey)
            .toList();
    Mistake found = sentence.mistake(rule, range.from(), range.to(), "", fixes);
    if (found.fixes().isEmpty()) {
      return Optional.empty();
    }
    String message = Messages.of(found, sentence, range, templates.get(0));
    return Optional.of(
        new Mistake(rule, found.start(), found.end(), message, found.fixes(), found.doubt()));
  }

  /** Nothing, if a word lacks the form that the template asks for. */
  private static Optional<String> fill(
      String template, Sentence sentence, TokenPattern.Range range, WordTable lexicon) {
    StringBuilder fix = new StringBuilder();
    for (int at = 0; at < template.length(); at++) {
      if (template.charAt(at) != '{') {
        fix.append(template.charAt(at));
        continue;
      }
      int close = template.indexOf('}', at);
      String[] field = template.substring(at + 1, close).split(":", 2);
      int token = range.from() + Integer.parseInt(field[0]) - 1;
      String text =
          token < range.from()
              ? sentence.written(range.from(), range.to())
              : sentence.written(token, token + 1);
      Optional<String> form =
          switch (field.length == 1 ? "" : field[1]) {
            case "" -> Optional.of(text);
            case "capital" -> Optional.of(Casing.capitalize(text));
            case "lower" -> Optional.of(Casing.lower(text));
            case "split" -> splitOffParticle(sentence.word(token).text);
            default -> lexicon.inflect(sentence.word(token).text, field[1]);
          };
      if (form.isEmpty()) {
        return form;
      }
      fix.append(form.get());
      at = close;
    }
    return Optional.of(fix.toString());
  }

  private static Optional<String> splitOffParticle(String word) {
    return PARTICLES.stream()
        .filter(word::endsWith)
        .findFirst()
        .map(particle -> word.substring(0, word.length() - particle.length()) + " " + particle);
  }
}
