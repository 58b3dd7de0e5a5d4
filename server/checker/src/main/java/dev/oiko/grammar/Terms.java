package dev.oiko.grammar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.map.FstMapBuilder;
import dev.oiko.fst.map.MapCursor;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Folded;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A team's own choice of words, as an automaton that is matched at each word's start. A term in
 * lower case matches in any case, and its fix keeps that; a term with capitals matches only so.
 */
public final class Terms implements Grammar {
  public static final Rule RULE =
      new Rule("preferred-term", true, "The setting “replace” asks for another word or phrase.");
  public static final Terms NONE = new Terms(Map.of());

  private record Entry(String term, String fix) {}

  /** Each term in lower case, with its place in {@link #entries}. Any character is just itself. */
  private final FstMap places;

  private final List<List<Entry>> entries = new ArrayList<>();

  /** Takes each term with what is to be written for it. */
  public Terms(Map<String, String> replacements) {
    Map<String, String> fixes = new TreeMap<>();
    replacements.forEach((term, fix) -> fixes.put(plain(term), plain(fix)));
    // A fix that holds its own term, as "Visual Studio Code" may, stands for itself.
    replacements.values().forEach(fix -> fixes.putIfAbsent(plain(fix), plain(fix)));
    Map<String, Integer> numbers = new HashMap<>();
    fixes.forEach(
        (term, fix) -> {
          String key = new Folded(term).toString();
          if (numbers.putIfAbsent(key, entries.size()) == null) {
            entries.add(new ArrayList<>());
          }
          entries.get(requireNonNull(numbers.get(key))).add(new Entry(term, fix));
        });
    this.places = FstMap.of(ByteBuffer.wrap(FstMapBuilder.toBytes(numbers)), "replace");
  }

  private static String plain(String text) {
    return Apostrophes.straighten(Normalizer.normalize(text, Normalizer.Form.NFC))
        .strip()
        .replaceAll("\\s+", " ");
  }

  @Override
  public List<Mistake> check(Prose prose, Tokens tokens, boolean all) {
    if (entries.isEmpty()) {
      return List.of();
    }
    List<Mistake> found = new ArrayList<>();
    for (int token = 0, covered = 0; token < tokens.size(); token++) {
      Mistake longest = tokens.start(token) < covered ? null : matchAt(prose, tokens, token);
      if (longest != null) {
        covered = longest.end();
        if (!longest
            .fixes()
            .get(0)
            .equals(Apostrophes.straighten(prose.text().substring(longest.start(), covered)))) {
          found.add(longest);
        }
      }
    }
    return found;
  }

  private @Nullable Mistake matchAt(Prose prose, Tokens tokens, int token) {
    int start = tokens.start(token);
    Folded folded = new Folded(prose.text());
    MapCursor cursor = places.cursor();
    Mistake longest = null;
    for (int end = start; end < folded.length(); ) {
      int c = Character.codePointAt(folded, end);
      end += Character.charCount(c);
      if (!cursor.advance(Character.toString(c).getBytes(UTF_8))) {
        break;
      } else if (!cursor.isKey() || !endsAWord(tokens, token, end)) {
        continue;
      }
      String text = prose.text().substring(start, end);
      for (Entry entry : entries.get((int) cursor.value())) {
        boolean matches =
            Casing.of(entry.term) == Casing.LOWER
                || entry.term.equals(Apostrophes.straighten(text));
        if (matches && (longest == null || end > longest.end() || !entry.term.equals(entry.fix))) {
          String fix = fixFor(text, entry);
          String message = "Write “" + fix + "” for “" + text + "” here.";
          longest = new Mistake(RULE, start, end, message, List.of(fix), null);
        }
      }
    }
    return longest;
  }

  private static String fixFor(String text, Entry entry) {
    if (entry.term.equals(entry.fix)) {
      return Apostrophes.straighten(text);
    } else if (Casing.of(entry.term) != Casing.LOWER || Casing.of(entry.fix) != Casing.LOWER) {
      return entry.fix;
    }
    return Casing.of(text) == Casing.UPPER
        ? Casing.UPPER.applyTo(entry.fix)
        : Character.isUpperCase(text.charAt(0)) ? Casing.CAPITALIZED.applyTo(entry.fix) : entry.fix;
  }

  /** A possessive ending or the rest of a compound may follow, but not the rest of a path. */
  private static boolean endsAWord(Tokens tokens, int first, int end) {
    int last = first;
    while (last + 1 < tokens.size() && tokens.end(last) < end) {
      last++;
    }
    return tokens.end(last) == end
        || (tokens.isWord(last)
            && end < tokens.end(last)
            && !Character.isLetter(tokens.prose().charAt(end)));
  }
}
