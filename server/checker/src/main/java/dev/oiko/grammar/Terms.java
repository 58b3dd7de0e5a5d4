package dev.oiko.grammar;

import static java.util.Objects.requireNonNull;

import dev.oiko.fst.vfst.Lookup;
import dev.oiko.fst.vfst.RewriterBuilder;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Folded;
import dev.oiko.text.Prose;
import dev.oiko.text.Tokens;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A team's own choice of words, as a transducer that is matched at each word's start. A term in
 * lower case matches in any case, and its fix keeps that; a term with capitals matches only so.
 */
public final class Terms implements Grammar {
  public static final Rule RULE =
      new Rule("preferred-term", true, "The setting “replace” asks for another word or phrase.");
  public static final Terms NONE = new Terms(Map.of());

  /** Between a term and its fix, in an output. */
  private static final String FIELD = "\t";

  private final @Nullable Transducer transducer;

  @SuppressWarnings("ThreadLocalUsage") // Each set of terms needs its own, and lives as long as it.
  private final ThreadLocal<Lookup> lookups;

  /** Takes each term with what is to be written for it. */
  public Terms(Map<String, String> replacements) {
    RewriterBuilder builder = new RewriterBuilder();
    Map<String, String> entries = new TreeMap<>();
    replacements.forEach((term, fix) -> entries.put(plain(term), plain(fix)));
    // A fix that holds its own term, as "Visual Studio Code" may, stands for itself.
    replacements.values().forEach(fix -> entries.putIfAbsent(plain(fix), plain(fix)));
    entries.forEach((term, fix) -> builder.add(new Folded(term).toString(), term + FIELD + fix));
    Transducer compiled =
        replacements.isEmpty()
            ? null
            : Transducer.of(ByteBuffer.wrap(builder.toBytes()), "replace");
    this.transducer = compiled;
    this.lookups = ThreadLocal.withInitial(() -> new Lookup(requireNonNull(compiled)));
  }

  private static String plain(String text) {
    return Apostrophes.straighten(Normalizer.normalize(text, Normalizer.Form.NFC))
        .strip()
        .replaceAll("\\s+", " ");
  }

  @Override
  public List<Mistake> check(Prose prose, Tokens tokens, boolean all) {
    if (transducer == null) {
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
    Lookup lookup = lookups.get();
    lookup.prepare(new Folded(prose.text()), start, prose.text().length());
    Mistake longest = null;
    while (lookup.nextPrefix()) {
      int end = start + lookup.matchedLength();
      String text = prose.text().substring(start, end);
      String[] entry = lookup.output().split(FIELD, 2);
      boolean anyCase = Casing.of(entry[0]) == Casing.LOWER;
      if ((anyCase || entry[0].equals(Apostrophes.straighten(text)))
          && endsAWord(tokens, token, end)
          && (longest == null
              || end > longest.end()
              || (end == longest.end() && !entry[0].equals(entry[1])))) {
        Casing casing =
            Casing.of(text) == Casing.UPPER
                ? Casing.UPPER
                : Character.isUpperCase(text.charAt(0)) ? Casing.CAPITALIZED : Casing.LOWER;
        String fix =
            entry[0].equals(entry[1])
                ? Apostrophes.straighten(text)
                : anyCase && Casing.of(entry[1]) == Casing.LOWER
                    ? casing.applyTo(entry[1])
                    : entry[1];
        longest =
            new Mistake(
                RULE,
                start,
                end,
                "Write “" + fix + "” for “" + text + "” here.",
                List.of(fix),
                true);
      }
    }
    return longest;
  }

  /** A possessive ending or the rest of a compound may follow, but not the rest of a path. */
  private static boolean endsAWord(Tokens tokens, int first, int end) {
    int last = first;
    while (tokens.end(last) < end) {
      last++;
    }
    return tokens.end(last) == end
        || (tokens.isWord(last) && !Character.isLetter(tokens.prose().charAt(end)));
  }
}
