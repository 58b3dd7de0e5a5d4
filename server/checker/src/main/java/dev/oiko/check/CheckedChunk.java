package dev.oiko.check;

import dev.oiko.grammar.Rule;
import dev.oiko.lang.Language;
import dev.oiko.text.Excerpt;
import dev.oiko.text.Identifiers;
import dev.oiko.text.Prose;
import dev.oiko.text.ProseCollector;
import dev.oiko.text.Tokenizer;
import dev.oiko.text.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * All that comes of one chunk, with offsets from its start.
 *
 * @param codeWords the words in its code, paths and identifiers, in lower case
 * @param tagBefore the language that directives had chosen before it; empty if none had
 */
record CheckedChunk(
    List<Observation> observations,
    List<String> codeWords,
    List<Directive> directives,
    String tagBefore,
    String tagAfter) {

  /** Takes the language of each tag, if it is installed. The empty tag is the document's own. */
  static CheckedChunk of(
      ProseCollector content, String tagBefore, Function<String, Optional<Language>> languages) {
    List<Observation> observations = new ArrayList<>();
    List<Directive> directives = Directive.in(content);
    Set<String> codeWords = content.codeWords();
    for (Prose prose : content.blocks()) {
      Tokens tokens = Tokenizer.tokenize(prose.text());
      String tag = tagOf(prose, directives, tagBefore);
      languages.apply(tag).ifPresent(language -> check(language, prose, tokens, observations));
      for (int token = 0; token < tokens.size(); token++) {
        if (tokens.kind(token) == Tokens.Kind.OPAQUE) {
          Identifiers.addWords(prose.text(), tokens.start(token), tokens.end(token), codeWords);
        }
      }
    }
    for (Directive directive : directives) {
      if (directive.kind() == Directive.Kind.LANG) {
        String tag = tagAt(directive.offset(), directives, tagBefore);
        if (languages.apply(tag).isEmpty()) {
          observations.add(notInstalled(content.source(), directive, tag));
        }
      }
    }
    observations.sort(Comparator.comparingInt(observation -> observation.excerpt().sourceStart()));
    String tagAfter = tagAt(Integer.MAX_VALUE, directives, tagBefore);
    return new CheckedChunk(
        List.copyOf(observations), List.copyOf(codeWords), directives, tagBefore, tagAfter);
  }

  private static void check(
      Language language, Prose prose, Tokens tokens, List<Observation> observations) {
    new SpellingCheck(language, prose, tokens, observations).run();
    for (Rule rule : language.rules()) {
      for (Rule.Match match : rule.find(tokens)) {
        Excerpt excerpt = prose.excerpt(tokens.start(match.first()), tokens.end(match.last()));
        List<String> fixes = List.of(excerpt.sourceFor(match.fix()));
        observations.add(
            new Observation.Settled(
                excerpt,
                new Finding.Content(
                    rule.id(), Severity.WARNING, match.message(), false, () -> fixes)));
      }
    }
  }

  /** The tag that markup or a directive gives one of the chunk's blocks. */
  String tagOf(Prose prose) {
    return tagOf(prose, directives, tagBefore);
  }

  private static String tagOf(Prose prose, List<Directive> directives, String tagBefore) {
    return prose.language().isEmpty()
        ? tagAt(prose.sourceStart(0), directives, tagBefore)
        : prose.language();
  }

  private static String tagAt(int offset, List<Directive> directives, String tagBefore) {
    String tag = tagBefore;
    for (Directive directive : directives) {
      if (directive.kind() == Directive.Kind.LANG && directive.offset() <= offset) {
        tag = directive.arguments().isEmpty() ? "" : directive.arguments().get(0);
      }
    }
    return tag;
  }

  /** Text that the writer asked to have checked must not pass in silence. */
  private static Observation notInstalled(String source, Directive directive, String tag) {
    ProseCollector name = new ProseCollector(source);
    name.text(directive.offset(), directive.offset() + "oiko:lang".length());
    Prose prose = name.blocks().get(0);
    String message =
        "No dictionary for '" + tag + "' is installed, so what follows is not checked.";
    return new Observation.Settled(
        prose.excerpt(0, prose.text().length()),
        new Finding.Content(Finding.MISSING_LANGUAGE, Severity.WARNING, message, false, List::of));
  }
}
