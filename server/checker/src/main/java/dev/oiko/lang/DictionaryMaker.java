package dev.oiko.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.fst.vfst.AcceptorBuilder;
import dev.oiko.fst.vfst.ErrorModelBuilder;
import dev.oiko.fst.vfst.ErrorModelBuilder.Place;
import dev.oiko.text.Casing;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Makes the files of a {@link DictionaryFolder} from a word list, for any language. */
public final class DictionaryMaker {
  // Costs are -100 ln p. Nothing is known of the language, so they are those of the hand's slips.
  private static final int CASE_OR_ACCENT = 200;
  private static final int DOUBLING = 400;
  private static final int OMISSION_OR_SWAP = 550;
  private static final int OTHER_SLIP = 750;
  private static final int MAX_EDIT_COST = 2 * OTHER_SLIP + CASE_OR_ACCENT;

  /** Pairs of letters grow with the square of the alphabet, so only the commonest get edits. */
  private static final int MAX_EDITED_LETTERS = 150;

  /** Word costs are rounded to this, so that more words share their endings. */
  private static final int COST_STEP = 20;

  private DictionaryMaker() {}

  /** The files for words and their counts, by their paths under the root; the index is last. */
  public static Map<Path, byte[]> files(String tag, Map<String, Long> counts) {
    if (!tag.matches("[A-Za-z]{2,8}(-[A-Za-z0-9]+)*")) {
      throw new IllegalArgumentException(
          "expected a language tag such as pt-BR, found '" + tag + "'");
    }
    String index =
        String.join(
            "\n",
            DictionaryFolder.FORMAT_LINE,
            "Language: " + tag,
            "Description: " + counts.size() + " words",
            "Speller-Backend: vfst",
            "Suggestion-Backend: vfst",
            "Morphology-Backend: null",
            "Grammar-Backend: null",
            DictionaryFolder.MAX_EDIT_COST + ": " + MAX_EDIT_COST + "\n");
    Path folder = Path.of(DictionaryFolder.FORMAT_FOLDER, "mor-" + tag);
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(folder.resolve(DictionaryFolder.WORDS), acceptor(counts));
    files.put(folder.resolve(DictionaryFolder.ERRORS), errorModel(alphabet(counts.keySet())));
    files.put(folder.resolve(DictionaryFolder.INDEX), index.getBytes(UTF_8));
    return files;
  }

  private static byte[] acceptor(Map<String, Long> counts) {
    double total = counts.values().stream().mapToDouble(count -> count + 1.0).sum();
    AcceptorBuilder builder = new AcceptorBuilder();
    counts.forEach(
        (word, count) -> {
          double cost = 100 * Math.log(total / (count + 1.0));
          builder.add(word, COST_STEP * (int) Math.round(cost / COST_STEP));
        });
    return builder.toBytes();
  }

  /** The words' letters, commonest first, and then the rest of a to z, which anyone may type. */
  private static List<String> alphabet(Set<String> words) {
    Map<String, Integer> uses = new TreeMap<>();
    IntStream.rangeClosed('a', 'z').forEach(c -> uses.put(Character.toString(c), 1));
    for (String word : words) {
      (word + Casing.lower(word))
          .codePoints()
          .forEach(c -> uses.merge(Character.toString(c), 1, Integer::sum));
    }
    return uses.keySet().stream().sorted(Comparator.comparing(uses::get).reversed()).toList();
  }

  private static byte[] errorModel(List<String> alphabet) {
    ErrorModelBuilder builder = new ErrorModelBuilder().keep(String.join("", alphabet));
    List<String> edited = alphabet.subList(0, Math.min(alphabet.size(), MAX_EDITED_LETTERS));
    for (String a : edited) {
      builder.edit("", a, Place.ANYWHERE, OMISSION_OR_SWAP).edit(a, "", Place.ANYWHERE, OTHER_SLIP);
      builder.edit(a, a + a, Place.ANYWHERE, DOUBLING).edit(a + a, a, Place.ANYWHERE, DOUBLING);
      for (String b : edited) {
        if (!a.equals(b)) {
          builder.edit(a, b, Place.ANYWHERE, base(a) == base(b) ? CASE_OR_ACCENT : OTHER_SLIP);
          builder.edit(a + b, b + a, Place.ANYWHERE, OMISSION_OR_SWAP);
        }
      }
    }
    return builder.toBytes();
  }

  private static int base(String letter) {
    return Normalizer.normalize(Casing.lower(letter), Normalizer.Form.NFD).codePointAt(0);
  }
}
