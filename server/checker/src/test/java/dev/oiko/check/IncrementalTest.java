package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.check.chunks.Unchanged;
import dev.oiko.finding.Finding;
import dev.oiko.markup.Format;
import dev.oiko.testing.Seeded;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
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

  /**
   * For each format, the pieces of its syntax, with a space between them and ~ for a line break.
   */
  private static final Map<String, String> MARKUP =
      Map.ofEntries(
          Map.entry("text", "`` ~oiko:off~ ~oiko:on~ ~oiko:lang\ten-GB~ ~oiko:ignore-next-line~"),
          Map.entry(
              "markdown",
              "~```~ ---~ title:\t * ** [ ![ ]( ) ] \" [^a]: <!-- --> <pre> </pre> <code> ~#\t ~>\t ~-\t | ~|-|-|~ &amp; \\ $ ~$$ {{ }} ~!!!\ta ~```{note}~ ~:::{code}~ ~:::{tip}~ ~:::~ ~:alt:\t {ref}` ~% %% {{<\tcode\t>}} {{<\t/code\t>}} alt=\" ~[teh]:\ta~ [teh]"),
          Map.entry("mdx", "{ } <A\t > </A> ~import\t' * [ ]"),
          Map.entry(
              "html",
              "<p> </p> <p\tlang=fr> <a\ttitle=\" \" > < <!-- --> <pre> </pre> <code> <script> </script> &amp; <![CDATA[ ]]>"),
          Map.entry("xml", "<a> </a> <? ?> <![CDATA[ ]]> <!A <screen> </screen> <b/> &x;"),
          Map.entry("git-commit", "~# ~diff\t--git\t ~Acked-by:\t fix:\t"),
          Map.entry(
              "latex",
              "\\ { } [ ] $ % \\emph \\section \\foo \\verb \\def \\' \\href \\begin{verbatim} \\end{verbatim} \\begin \\[ \\] -- \\tikz ; node{ \\begin{axis} \\end{axis} [caption= \\lstnewenvironment{a} \\begin{a}"),
          Map.entry(
              "rst", ":: ~..\t ~..\tnote:: ~..\tcode:: `` :ref: < > `_ * | ~=== ~:a:\t ~-\t \\"),
          Map.entry(
              "asciidoc",
              "~----~ ~[source]~ ~// ~=\t :: + << >> , link:a[ footnote:[ ] ~| * _ ~image::a["),
          Map.entry(
              "org",
              "~#+begin_src~ ~#+end_src~ ~*\t = / [[ ][ ]] [fn:: ~| ~:PROPERTIES:~ ~:END:~ $"),
          Map.entry(
              "yaml",
              "~title:\t ~\t\ttitle:\t ~-\t :\t \t# | > \" '' [ ] { } , \\ \\n ~---~ ~de: &a {{"),
          Map.entry("toml", "~title= ~[ ~[[ ] ]] = # \" \"\"\" ''' { } , \\ \\u00e9 title=\""),
          Map.entry("json", "\"title\":\" \" : , [ ] { } // /* */ \\ \\n \"lang\":\"de\""),
          Map.entry("properties", "~title= ~# = : \\ \\~ '' {0} \\u00e9"),
          Map.entry(
              "notebook",
              "{\"cells\":[{\"cell_type\":\"markdown\",\"source\":[\"teh \",\" \\n \\ ]}]} \"]}]}"),
          Map.entry(
              "gettext", "~msgid\t\" ~msgstr\t\" ~\" \" ~# \\n _ & %s ~\"Language:\ten\\n\"~"),
          Map.entry(
              "android",
              "<string> </string> <plurals> <item> </item> <!-- --> <![CDATA[ ]]> \\ \\n &amp; <b> <"),
          Map.entry("resx", "<data><value> </value> <data\ttype='a'> <!-- --> &amp; < {0}"),
          Map.entry("strings", "=\" \" ; /* */ // \\ %@"),
          Map.entry("svelte", "{ } {#if\t {/if} <p\ta={ <p> > \" <script> </script> //"),
          Map.entry("astro", "---~ { } <p> </p> <a\tb={ > // <style> </style>"),
          Map.entry("tsx", "=<p> <p> </p> <b/> <a\ttitle=\" \" > { } // /* */ <> </> ( &amp;"),
          Map.entry("bibtex", "~@a{ title={ note=\" { } \" , ~% \\ $"),
          Map.entry("patch", "~Subject:\t ~From:\t ~---~ ~@@\t-1 ~#\tHG\tchangeset~ ~+"),
          Map.entry("subtitles", "~0:01\t-->~ ~NOTE\t <i> { } ~-\t \\N ~Dialogue:,,,,,,,,, in'"),
          Map.entry(
              "man",
              "~. ~.SH\t ~.TP~ ~.B\t ~.nf~ ~.fi~ ~.PP~ ~.TS~ \\ \\fB \\fR \\( \\[ \\\" \\- \""),
          Map.entry("vimhelp", "\t>~ ~< * | { } < > ~=====~ ~-\t"),
          Map.entry("typst", "# #let\t #emph #f ( ) [ ] { } \" title: $ // /* */ ``` \\ * @ ~=\t"));

  private static final String SOURCE =
      "// /* */ ~\t*\t # -- ; % \" \"\"\" \\ ${ } ( ) / = <<EOF ~EOF~ [[ ]] (* *) @param\t {@code\t <pre> ``` ~=pod~ ~=cut~ r#\"";

  static List<String> formats() {
    return Checks.FORMATS.names();
  }

  @ParameterizedTest
  @MethodSource("formats")
  void afterAnyEditsTheFindingsAreThoseOfAFreshCheck(String name) {
    Stream<String> syntax =
        Stream.of(MARKUP.getOrDefault(name, SOURCE).split(" ", -1))
            .map(piece -> piece.replace('~', '\n').replace('\t', ' '));
    // A comment of the language's own kind is then in nearly every text.
    Stream<String> comments =
        MARKUP.containsKey(name)
            ? Stream.of()
            : Stream.of(
                "\n# teh",
                "\n// teh",
                "\n-- teh",
                "\n; teh",
                "\n% teh",
                "\n! teh",
                "\n' teh",
                "\n\" teh",
                "\nrem teh",
                "(* teh *)",
                "/* teh */");
    List<String> pieces =
        Stream.of(PROSE.stream(), syntax, comments).flatMap(Function.identity()).toList();
    Format<?> format = Checks.FORMATS.named(name).orElseThrow();
    Checker english = Checks.checker("en");
    AtomicInteger compared = new AtomicInteger();
    Seeded.times(
        MARKUP.containsKey(name) ? 40 : 3,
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
              List<Finding> fresh = english.check(text, format);
              assertEquals(fresh.toString(), document.findings(() -> false).toString(), text);
              compared.addAndGet(fresh.size());
              assertProseIsItsSource(text, fresh);
            }
          }
        });
    assertTrue(compared.get() > 0, "the random texts have findings: " + compared);
  }

  /** A message quotes the prose, whose letters must be in the finding's range, from end to end. */
  private static void assertProseIsItsSource(String text, List<Finding> findings) {
    for (Finding finding : findings) {
      String message = finding.message();
      if (finding.rule().equals(Finding.SPELLING) || finding.rule().equals(Finding.UNKNOWN_WORD)) {
        String prose = message.substring(1, message.indexOf('”'));
        String source = text.substring(finding.start(), finding.end());
        if (prose.matches("[a-z]+")) {
          assertTrue(
              source.matches(
                  "(?s)" + String.join(".*", prose.split("", -1)).replaceAll("\\.\\*$", "")),
              finding + " is at " + source);
        }
      }
    }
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
    Document document = new Document(Checks.format("a.md"), Checks.checker("en"));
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
