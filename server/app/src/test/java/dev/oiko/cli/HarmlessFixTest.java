package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.oiko.testing.Programs;
import dev.oiko.testing.Seeded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Fixes change prose, are escaped as their place needs, and leave all else as it was. */
class HarmlessFixTest {
  /** The sentences take turns, since a word that a document has again and again may be meant. */
  private static final List<List<String>> VERBS =
      Stream.of(
              "recieve receive",
              "beleive believe",
              "acheive achieve",
              "retreive retrieve",
              "remeber remember",
              "rememeber remember",
              "undestand understand",
              "implment implement")
          .map(pair -> List.of(pair.split(" ", -1)))
          .toList();

  private static final Pattern SENTENCE = Pattern.compile("§(?:‹(.*?)›)?");

  private static String wrong(int turn) {
    return "We " + VERBS.get(turn % VERBS.size()).get(0) + " it and they dont know";
  }

  private static String right(int turn, String apostrophe) {
    return "We "
        + VERBS.get(turn % VERBS.size()).get(1)
        + " it and they don"
        + apostrophe
        + "t know";
  }

  /** A file, and exactly what its fixes must make of it. */
  record Sample(String before, String after) {
    static Sample of(String template) {
      AtomicInteger wrongs = new AtomicInteger();
      AtomicInteger rights = new AtomicInteger();
      return new Sample(
          SENTENCE.matcher(template).replaceAll(place -> wrong(wrongs.getAndIncrement())),
          SENTENCE
              .matcher(template)
              .replaceAll(
                  place ->
                      Matcher.quoteReplacement(
                          right(
                              rights.getAndIncrement(),
                              Objects.requireNonNullElse(place.group(1), "'")))));
    }
  }

  /**
   * The parts that random files are made of. In them § stands for a sentence with two mistakes, ¤
   * for a misspelled word that is no prose, and № for a number that makes a key unique. After a §,
   * ‹ and › surround the apostrophe as that place must have it.
   *
   * @param frame the file, with … for the parts
   * @param judge null where no parser is at hand
   */
  record Kind(String name, Parsers.@Nullable Judge judge, String frame, List<String> parts) {
    @Override
    public String toString() {
      return name;
    }

    Sample random(Random random) {
      StringBuilder body = new StringBuilder();
      List<String> shuffled = new ArrayList<>(parts);
      Collections.shuffle(shuffled, random);
      for (int index = 0; index <= random.nextInt(2 * parts.size()); index++) {
        body.append(shuffled.get(index % parts.size()).replace("№", "" + index));
      }
      return Sample.of(
          frame
              .replace("…", body)
              .replace("¤", "seperate")
              .replace("\n", Seeded.pick(random, List.of("\n", "\r\n"))));
    }
  }

  private static Kind kind(String name, Parsers.Judge judge, String frame, String... parts) {
    return new Kind(name, judge, frame, List.of(parts));
  }

  static Stream<Kind> documents() {
    return Stream.of(
        kind(
            "a.md",
            Parsers::markdown,
            "---\ntitle: '§‹''›'\nslug: ¤\n---\n…[¤]: /a\n",
            "§ `¤`.\n\n",
            "# §\n\n",
            "> - §\n\n",
            "```\n¤\n```\n\n",
            "See [¤] and [a](¤ '§‹\\'›').\n\n",
            "| a |\n|-|\n| § |\n\n",
            "<img alt='§‹&#39;›' src=¤>\n\n",
            "```{note}\n§\n```\n\n"),
        kind(
            "a.html",
            Parsers::html,
            "<p>§</p>…",
            "<p title='§‹&#39;›' id=¤>§</p>\n",
            "<pre>\n¤</pre>\n",
            "<script>¤() // §\n</script>\n"),
        kind(
            "a.vue",
            Parsers::html,
            "<p>§</p>…",
            "<p :title='¤'>§ {{ ¤ }}</p>\n",
            "<style>/* § */ .¤ {}</style>\n"),
        kind("a.svelte", Parsers::html, "<p>§</p>…", "{#if ¤}<p title='§‹&#39;›'>§ {¤}</p>{/if}\n"),
        kind("a.astro", Parsers::html, "---\n¤() // §\n---\n…", "<p>§ {¤}</p>\n"),
        kind(
            "a.xml",
            Parsers::xml,
            "<a><para>§</para>…</a>",
            "<para id='¤'>§ <literal>¤</literal></para>\n",
            "<value>A ¤ one</value>\n"),
        kind(
            "a.ipynb",
            Parsers::json,
            "{\"cells\": [\n…{\"cell_type\": \"markdown\", \"source\": \"§\"}]}",
            "{\"cell_type\": \"markdown\", \"source\": [\"# \\\"A\\\" caf\\u00e9\\n\",\n \"§\"]},\n",
            "{\"cell_type\": \"code\", \"source\": [\"¤ = 1 # §\"], \"outputs\": [\"A ¤ one\"]},\n"),
        kind(
            "a.py",
            Parsers::python,
            "'''§.'''\n…",
            "¤_all = 'A ¤ one' # §\n",
            "def f(¤):\n    \"\"\"§.\"\"\"\n"),
        kind("a.yml", Parsers::yaml, "# §\n…", "¤№: This is a ¤ one # §\n"),
        kind("a.toml", Parsers::toml, "# §\n…", "¤№ = 'This is a ¤ one' # §\n"),
        kind("a.properties", Parsers::properties, "# §\n…", "¤№=This is a ¤ one\n"),
        kind(
            "a.1",
            Parsers::man,
            ".TH A 1\n.SH A\n§\n…",
            ".TP\n.B ¤\n§\n",
            ".nf\n¤\n.fi\n",
            "§ \\fI¤\\fR.\n"),
        kind("a.tsx", null, "// §\n…", "f(<p id=\"¤\" title=\"§\">§ {¤}</p>, 'A ¤ one');\n"),
        kind("a.mdx", null, "§\n\n…", "<A b={¤} />\n\n", "§ {¤}\n\n"),
        kind(
            "a.tex",
            null,
            "§\n\n…",
            "\\section{§}\\label{¤}\n",
            "\\begin{pycode}\n¤\n\\end{pycode}\n"),
        kind("a.rst", null, "§\n\n…", "See `¤`_ and ``¤``.\n\n", ".. _¤:\n\n", ".. note:: §\n\n"),
        kind("a.adoc", null, "§\n\n…", "[[¤]]\n== §\n\n", "See <<¤>>.\n\n"),
        kind("a.org", null, "§\n\n…", "* §\n", "See [[¤]].\n\n"),
        kind("a.typ", null, "§\n\n…", "= § <¤>\n", "#let ¤ = 1\n"),
        kind("a.txt", null, "*a.txt* §\n\n…", "§ |¤| >\n\t¤\n<\n"),
        kind("a.srt", null, "…", "№\n00:00:01,000 --> 00:00:02,000\n<font face=\"¤\">§</font>\n\n"),
        kind("COMMIT_EDITMSG", null, "¤: §\n\n…", "§\n\n", "# ¤\n\n"));
  }

  static Stream<Kind> data() {
    return Stream.of(
        kind(
            "a.yml",
            Parsers::yaml,
            "…",
            "a№: §\n",
            "a№: '§‹''›'\n",
            "a№: \"§\\n\"\n",
            "a№:\n- title: >\n    §\n",
            "a№: {¤: '§‹''›'}\n"),
        kind("a.toml", Parsers::toml, "…", "a№ = \"§\"\n", "[¤№]\ntitle = '''\n§.'''\n"),
        kind(
            "a.json",
            Parsers::json,
            "{…\"¤\": 1}",
            "\"a№\": [\"\\\"A\\\"\\n§\"], \"title№\": \"§\",\n"),
        kind("a.properties", Parsers::properties, "…", "¤№ = \\\n  §\n", "a№:§\\u0021\n"),
        kind(
            "a.resx",
            Parsers::xml,
            "<root>…</root>",
            "<data name='¤'><value>§ &amp; more</value></data>\n"),
        kind("a.po", Parsers::gettext, "…", "msgctxt \"¤№\"\nmsgid \"\"\n\"§\"\nmsgstr \"¤\"\n\n"));
  }

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("documents")
  void fixChangesOnlyTheProseAndThenNothing(Kind kind) throws IOException {
    // A term's fix is sure, and this one has an apostrophe, which many places must escape.
    Files.writeString(
        folder.resolve(".oiko.json"), "{\"replace\": {\"they dont\": \"they don't\"}}");
    Path file = folder.resolve(kind.name);
    Seeded.times(
        4,
        random -> {
          Sample sample = kind.random(random);
          Files.writeString(file, sample.before);
          assertEquals("", Oiko.run("check", "--fix", file).err());
          String after = Files.readString(file);
          assertOnlyTheProseDiffers(kind, sample, after);
          Oiko.run("check", "--fix", file);
          assertEquals(after, Files.readString(file));
        });
  }

  @ParameterizedTest
  @MethodSource("data")
  void inDataNoFixIsSureButEachIsEscaped(Kind kind) {
    Path file = folder.resolve(kind.name);
    Seeded.times(
        4,
        random -> {
          Sample sample = kind.random(random);
          Files.writeString(file, sample.before);
          assertOnlyTheProseDiffers(kind, sample, withFirstSuggestions(file));
        });
  }

  private static void assertOnlyTheProseDiffers(Kind kind, Sample sample, String after)
      throws Exception {
    assertEquals(sample.after, after);
    if (kind.judge != null) {
      String understood = kind.judge.parse(sample.before);
      for (int turn = 0; turn < VERBS.size(); turn++) {
        understood = understood.replace(wrong(turn), right(turn, "'"));
      }
      assertEquals(understood, kind.judge.parse(after));
    }
  }

  /** The text as an editor's quick fixes would leave it. None of them may be sure. */
  private static String withFirstSuggestions(Path file) throws IOException {
    String[] lines = Files.readString(file).split("(?<=\n)", -1);
    List<String> findings =
        new ArrayList<>(Oiko.run("check", "--format", "json", file).out().lines().toList());
    Collections.reverse(findings);
    for (String json : findings) {
      JsonObject finding = JsonParser.parseString(json).getAsJsonObject();
      assertFalse(finding.has("sure") && finding.get("sure").getAsBoolean(), json);
      int line = finding.get("line").getAsInt() - 1;
      lines[line] =
          lines[line].substring(0, finding.get("column").getAsInt() - 1)
              + finding.getAsJsonArray("suggestions").get(0).getAsString()
              + lines[line].substring(finding.get("endColumn").getAsInt() - 1);
    }
    return String.join("", lines);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          strings.xml  | <resources><string name="a">They dont know</string></resources> | don\\'t
          a.properties | a=They dont know about {0}                                       | don''t
          a.toml       | title = 'They dont know'                                         | don’t
          a.jsx        | f(<a title='They dont know' />)                                  | don&#39;t
          a.md         | {% include a.html content='They dont know' %}                    | don’t
          """)
  void anApostropheIsWrittenAsItsPlaceNeeds(String name, String text, String fix)
      throws IOException {
    String json =
        Oiko.run("check", "--format", "json", Files.writeString(folder.resolve(name), text)).out();
    assertEquals(
        fix,
        JsonParser.parseString(json)
            .getAsJsonObject()
            .getAsJsonArray("suggestions")
            .get(0)
            .getAsString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.csv             | We recieve it
          words.txt         | frobnitz;;recieve;;-
          a.patch           | Subject: We recieve it
          a.bib             | @book{a, title = {We recieve it}}
          a.go              | // Code generated by hand. DO NOT EDIT.;// We recieve it
          testdata/a.go     | // We recieve it
          tests/a.md        | We recieve it
          vendor/a.md       | We recieve it
          a.md              | # We recieve it;;See [it](#we-recieve-it).
          a.md              | See [how we recieve it].
          a.md              | They send/recieve it
          a.rst             | See `how we recieve it`_.
          a.c               | // We recieve it;get("recieve")
          """)
  void whatAProgramMayReadIsReportedButNotFixed(String name, String lines) throws IOException {
    Files.createDirectory(folder.resolve(".git"));
    Files.createDirectories(folder.resolve(name).getParent());
    String text = lines.replace(';', '\n');
    Path file = Files.writeString(folder.resolve(name), text);
    assertEquals(
        List.of("spelling recieve"),
        Oiko.brief(Oiko.run("check", "--fix", "--format", "json", file).out()));
    assertEquals(text, Files.readString(file));
  }

  @Test
  void aHeadingThatAnotherFileLinksToIsNotFixed() throws IOException {
    Files.writeString(folder.resolve("b.md"), "See [it](a.md#we-recieve-it).");
    Path file = Files.writeString(folder.resolve("a.md"), "# We recieve it\n\n# We recieve more\n");
    Oiko.run("check", "--fix", file);
    assertEquals("# We recieve it\n\n# We receive more\n", Files.readString(file));
  }

  @Test
  void aFileThatCannotBeFixedIsStillReported() throws IOException {
    Files.writeString(
        folder.resolve(".oiko.json"), "{\"replace\": {\"cat\": \"dog\", \"dog\": \"cat\"}}");
    Path file = Files.writeString(folder.resolve("a.md"), "We recieve the cat.");
    Programs.Result result = Oiko.run("check", "--fix", "--format", "json", file);
    assertEquals(2, result.status());
    assertTrue(result.err().contains("a.md: not fixed"), result.err());
    assertTrue(Oiko.brief(result.out()).contains("spelling recieve"), result.out());
  }
}
