package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.lang.Language;
import dev.oiko.markup.Format;
import dev.oiko.testing.Seeded;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class IncrementalTest {
  private static final List<String> PROSE =
      List.of(
          "a",
          " ",
          " ",
          ".",
          "'",
          "-",
          " teh ",
          " recieve ",
          " could of ",
          "been ",
          " frobnitz ",
          " bundlo ",
          "`bundlo`",
          "😀",
          "e\u0301",
          "\n",
          "\n",
          "\r",
          "\r\n",
          "\n\n",
          "\n\n",
          "`",
          "    ",
          "\t");

  private static final Map<String, List<String>> MARKUP =
      Map.of(
          "a.txt",
          List.of("``"),
          "a.md",
          List.of(
              "\n```\n",
              "~~~",
              "---\n",
              "*",
              "**",
              "[",
              "](",
              ")",
              "]",
              "<!--",
              "-->",
              "<pre>",
              "</pre>",
              "\n# ",
              "\n> ",
              "\n- ",
              "\n1. ",
              "|",
              "\n|-|-|\n",
              "&amp;",
              "\\"));

  static Set<String> fileNames() {
    return MARKUP.keySet();
  }

  @ParameterizedTest
  @MethodSource("fileNames")
  void afterAnyEditsTheFindingsAreThoseOfAFreshCheck(String fileName) {
    List<String> pieces = Stream.concat(PROSE.stream(), MARKUP.get(fileName).stream()).toList();
    Format<?> format = Checks.format(fileName);
    Language english = Checks.LANGUAGES.get("en");
    AtomicInteger compared = new AtomicInteger();
    Seeded.times(
        150,
        random -> {
          Document document = new Document(format, english);
          String text = Seeded.text(random, pieces, 120);
          document.update(text, Unchanged.NOTHING);
          for (int burst = 0; burst < 20; burst++) {
            Unchanged unchanged = new Unchanged(text.length(), text.length());
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
              int start = random.nextInt(text.length() + 1);
              int end = Math.min(text.length(), start + random.nextInt(1 + random.nextInt(12)));
              unchanged = unchanged.and(Unchanged.byReplacing(text, start, end));
              text =
                  text.substring(0, start) + Seeded.text(random, pieces, 3) + text.substring(end);
            }
            document.update(text, unchanged);
            if (random.nextInt(4) == 0) {
              abandonCheck(document, random);
            } else {
              List<Finding> fresh = Document.check(text, format, english);
              assertEquals(fresh.toString(), document.findings(() -> false).toString(), text);
              compared.addAndGet(fresh.size());
            }
          }
        });
    assertTrue(compared.get() > 1000, "the random texts have findings: " + compared);
  }

  private static void abandonCheck(Document document, Random random) {
    try {
      document.findings(random::nextBoolean);
    } catch (CancellationException expected) {
      // The next check must make up for it.
    }
  }

  @Test
  void checksOnlyTheChunksThatChanged() {
    String text =
        IntStream.range(1000, 2000)
            .mapToObj(n -> "Item " + n + ".\n\n")
            .collect(Collectors.joining());
    Document document = new Document(Checks.format("a.md"), Checks.LANGUAGES.get("en"));
    document.update(text, Unchanged.NOTHING);
    assertEquals(1000, chunksChecked(document));
    String edited = text.substring(0, 7002) + "x" + text.substring(7002);
    document.update(edited, Unchanged.byReplacing(text, 7002, 7002));
    assertEquals(1, chunksChecked(document));
    document.update("x" + edited + "x", Unchanged.NOTHING);
    assertTrue(chunksChecked(document) <= 3);
  }

  private static int chunksChecked(Document document) {
    AtomicInteger asked = new AtomicInteger();
    document.findings(() -> asked.incrementAndGet() < 0);
    return asked.get();
  }
}
