package dev.oiko.training.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.dictionaries.Table;
import dev.oiko.text.Casing;
import dev.oiko.text.Scripts;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the commonest words of other languages, in the message catalogues of unpacked packages. */
public final class CountForeign {
  private static final Pattern CATALOGUE =
      Pattern.compile(".*[/-]([a-z]{2})(?:_[A-Z]{2})?(?:/LC_MESSAGES/[^/]+)?\\.mo");
  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]++");
  private static final int MAGIC = 0x950412DE;

  /** A bit of a long stands for each. */
  private static final int MAX_LANGUAGES = 56;

  private static final int LATIN_WORDS = 3_000;

  /** A word in another script is plainly not English, and need only tell which language it is. */
  private static final int OTHER_WORDS = 250;

  /** These scripts have no spaces between words, or too many letters for a short list to help. */
  private static final Set<String> LEFT_OUT =
      Set.of("en", "zh", "ja", "ko", "th", "km", "lo", "my", "dz", "bo");

  private final Map<String, Map<String, Tally>> languages = new TreeMap<>();

  private CountForeign() {}

  /** Takes the folder with a subfolder for each package, and the table to write. */
  public static void main(String[] args) throws IOException {
    CountForeign counts = new CountForeign();
    try (Stream<Path> folders = Files.list(Path.of(args[0]))) {
      List<Path> packages = folders.sorted().toList();
      for (int number = 0; number < packages.size(); number++) {
        try (Stream<Path> files = Files.walk(packages.get(number))) {
          for (Path file :
              files.filter(path -> Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)).toList()) {
            Matcher name = CATALOGUE.matcher(file.toString());
            if (name.matches() && !LEFT_OUT.contains(name.group(1))) {
              counts.read(ByteBuffer.wrap(Files.readAllBytes(file)), name.group(1), number);
            }
          }
        }
      }
    }
    Table.write(
        Path.of(args[1]),
        "# Written by CountForeign. A language, and the commonest words of its translations, in order.\n",
        counts.languages.entrySet().stream()
            .sorted(
                Comparator.comparingInt(
                    language ->
                        -language.getValue().values().stream().mapToInt(Tally::count).sum()))
            .limit(MAX_LANGUAGES)
            .map(language -> language.getKey() + "\t" + commonest(language.getValue())));
  }

  /** A word that the English message has too was not translated, and does not count. */
  private void read(ByteBuffer catalogue, String language, int packageNumber) {
    catalogue.order(catalogue.getInt(0) == MAGIC ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    Map<String, Tally> words = languages.computeIfAbsent(language, unused -> new HashMap<>());
    // The first message is the header.
    for (int message = 1; message < catalogue.getInt(8); message++) {
      List<String> english = words(catalogue, catalogue.getInt(12) + 8 * message);
      for (String word : words(catalogue, catalogue.getInt(16) + 8 * message)) {
        if (word.length() > 1 && !english.contains(word)) {
          words.computeIfAbsent(word, unused -> new Tally()).add(packageNumber);
        }
      }
    }
  }

  private static List<String> words(ByteBuffer catalogue, int entry) {
    String text =
        new String(
            catalogue.array(),
            catalogue.arrayOffset() + catalogue.getInt(entry + 4),
            catalogue.getInt(entry),
            UTF_8);
    if (text.indexOf('\uFFFD') >= 0) {
      return List.of();
    }
    String bare = Casing.lower(text).replace("_", "").replace("&", "").replace("\u0307", "");
    return WORD.matcher(bare).results().map(MatchResult::group).toList();
  }

  private static String commonest(Map<String, Tally> words) {
    List<String> ranked =
        words.entrySet().stream()
            .filter(word -> word.getValue().packages() > 1)
            .sorted(
                Comparator.<Map.Entry<String, Tally>>comparingInt(word -> -word.getValue().count())
                    .thenComparing(Map.Entry::getKey))
            .map(Map.Entry::getKey)
            .toList();
    int most = Scripts.isLatin(ranked.get(0)) ? LATIN_WORDS : OTHER_WORDS;
    return String.join(" ", ranked.subList(0, Math.min(most, ranked.size())));
  }
}
