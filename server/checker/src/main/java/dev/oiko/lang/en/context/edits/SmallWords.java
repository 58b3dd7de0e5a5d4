package dev.oiko.lang.en.context.edits;

import java.util.List;
import java.util.stream.Stream;

/** The words that people leave out, and leave over. An adapter depends on their order. */
public final class SmallWords {
  public static final List<String> ARTICLES = words("a an the");
  public static final List<String> PREPOSITIONS =
      words("to of in on at by for from with as into about than");
  public static final List<String> VERBS =
      words("is are be been was were has have had do does did will would can");
  private static final List<String> OTHERS =
      words(
          "it that this these those and or not you we they there if which who up out its your their so but then");

  public static final List<String> ALL =
      Stream.of(ARTICLES, PREPOSITIONS, VERBS, OTHERS).flatMap(List::stream).toList();

  private SmallWords() {}

  static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  /** The kind of the edit that adds the word. */
  public static EditKind missing(String word) {
    if (ARTICLES.contains(word)) {
      return EditKind.MISSING_ARTICLE;
    } else if (PREPOSITIONS.contains(word)) {
      return word.equals("to") ? EditKind.MISSING_TO : EditKind.MISSING_PREPOSITION;
    }
    return VERBS.contains(word) ? EditKind.MISSING_VERB : EditKind.MISSING_OTHER;
  }

  /** The kind of the edit that takes the word away. */
  public static EditKind extra(String word) {
    if (ARTICLES.contains(word)) {
      return EditKind.EXTRA_ARTICLE;
    } else if (PREPOSITIONS.contains(word)) {
      return EditKind.EXTRA_PREPOSITION;
    }
    return VERBS.contains(word) ? EditKind.EXTRA_VERB : EditKind.EXTRA_OTHER;
  }
}
