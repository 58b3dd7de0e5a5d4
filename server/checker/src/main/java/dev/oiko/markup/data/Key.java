package dev.oiko.markup.data;

import dev.oiko.text.Casing;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a key of a data file, with the keys above it, says about the values under it.
 *
 * @param level the format's own measure of nesting, such as an indent
 * @param language the tag that a key such as {@code de} gives; empty if none does
 */
public record Key(@Nullable Key parent, int depth, int level, Holds holds, String language) {
  /** What the values under a key are. */
  public enum Holds {
    ANYTHING,
    PROSE,
    /** Names, commands or patterns. */
    CODE,
    /** Code or sample data, and so is all that is under it. */
    SAMPLE,
    /** The key of a language tag, which the values beside it are in. */
    LOCALE
  }

  static final Key ROOT = new Key(null, 0, -1, Holds.ANYTHING, "");

  private static final int MAX_DEPTH = 100;

  // A key is known by its last word, so "shortDescription" and "error_message" count too.
  private static final Set<String> PROSE =
      words(
          "description descriptions desc title subtitle summary excerpt abstract caption cap subcap"
              + " alt tagline headline heading label message msg help hint tooltip comment note notes"
              + " doc documentation about synopsis details explanation reason question answer");

  private static final Set<String> CODE =
      words(
          "run script scripts command commands cmd cmds args entrypoint shell exec if when condition"
              + " query sql regex regexp pattern patterns glob code snippet example examples enum const"
              + " expected input output stdout stderr env environment author authors maintainer"
              + " maintainers contributors copyright keywords tags categories class classes words"
              + " dependencies packages flags options password token hash checksum signature"
              + " address family font date slug aliases");

  /** Under these, no key makes a value prose. */
  private static final Set<String> SAMPLES =
      words("example examples expected env scripts authors dependencies");

  /** These are the tags of languages too, but far more often something else. */
  private static final Set<String> NOT_LOCALES = words("id to os ts io as or");

  private static final Set<String> LOCALE_KEYS = words("lang locale language @@locale");

  private static Set<String> words(String words) {
    return Set.of(words.split(" ", -1));
  }

  /** The key of that name within this one. */
  Key child(String name, int childLevel) {
    if (depth >= MAX_DEPTH) {
      return this;
    }
    String tag =
        NOT_LOCALES.contains(name) && !(depth == 0 && name.equals("id")) ? "" : LocaleTags.of(name);
    return tag.isEmpty()
        ? new Key(this, depth + 1, childLevel, holdsUnder(name), language)
        : new Key(this, depth + 1, childLevel, holds, tag);
  }

  /** A list or a table without a name, within this key. */
  Key nested(int childLevel) {
    return depth >= MAX_DEPTH ? this : new Key(this, depth + 1, childLevel, holds, language);
  }

  /** The nearest key, this one included, whose level is below that one. */
  Key outside(int otherLevel) {
    Key key = this;
    while (key.parent != null && key.level >= otherLevel) {
      key = key.parent;
    }
    return key;
  }

  Key up() {
    return parent == null ? this : parent;
  }

  /** This key after it has had that value, which may set the language of the keys beside it. */
  Key after(String source, int start, int end) {
    String tag = holds == Holds.LOCALE ? LocaleTags.of(source.substring(start, end)) : "";
    return tag.isEmpty() || parent == null
        ? this
        : new Key(
            new Key(parent.parent, parent.depth, parent.level, parent.holds, tag),
            depth,
            level,
            holds,
            tag);
  }

  private Holds holdsUnder(String name) {
    String word = lastWord(name);
    if (holds == Holds.SAMPLE
        || (SAMPLES.contains(word) && language.isEmpty() && word.length() == name.length())) {
      return Holds.SAMPLE;
    } else if (LOCALE_KEYS.contains(name)) {
      return Holds.LOCALE;
    } else if (PROSE.contains(word)) {
      return Holds.PROSE;
    }
    return CODE.contains(word) ? Holds.CODE : Holds.ANYTHING;
  }

  private static String lastWord(String name) {
    int start = name.length();
    while (start > 0 && Character.isLetter(name.charAt(start - 1))) {
      start--;
      if (start > 0
          && Character.isUpperCase(name.charAt(start))
          && Character.isLowerCase(name.charAt(start - 1))) {
        break;
      }
    }
    return Casing.lower(name.substring(start));
  }
}
