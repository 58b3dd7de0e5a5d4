package dev.oiko.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.file.FileContext;
import dev.oiko.finding.Finding;
import dev.oiko.markup.Embedding;
import dev.oiko.markup.Format;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.text.ProseCollector;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** In each sample, every {@code recieve} is prose and no {@code wierd} is. */
class FormatsTest {
  private static Arguments sample(String fileName, String text) {
    return Arguments.of(fileName, text);
  }

  static Stream<Arguments> samples() {
    return Stream.of(
        sample(
            "a.md",
            "---\ntitle: We recieve\nslug: wierd\ndescription: >\n  We recieve\ntags: [wierd]\n---\n"),
        sample("a.md", "+++\ntitle = \"We recieve\"\nlayout = \"wierd\"\n+++\nWe recieve"),
        sample("a.md", "- [x] We recieve[^wierd]\n\n[^wierd]: We recieve\n\n    and recieve"),
        sample(
            "a.md", "[a](wierd \"We recieve\") [[wierd|we recieve]] [[wierd]] [@wierd] {#wierd}"),
        sample(
            "a.md",
            "It is $wierd * x_1$ or \\(wierd\\); $5 to recieve $6.\n\n$$\n- wierd\n$$\nWe recieve"),
        sample(
            "a.md",
            "!!! wierd \"We recieve\"\n\n    We recieve\n\n        wierd\n\n::: wierd\nWe recieve\n:::\n\n> [!wierd]\n> We recieve"),
        sample(
            "a.md",
            "{{ wierd | a_b }} {% if wierd %} recieve\n\n{% highlight c %}\nwierd\n\nwierd\n{% endhighlight %}\n\nrecieve"),
        sample(
            "a.md",
            "<div class=\"wierd\">\nWe recieve `wierd`\n</div>\n\n<code>wierd</code> <img alt=\"we recieve\"> <!-- wierd --> recieve"),
        sample(
            "a.mdx",
            "import A from 'wierd'\n\n<Tabs items={['wierd', {a: 1}]}>\n\n    We recieve {wierd}\n\n</Tabs>"),
        sample(
            "a.html",
            "<p title='We recieve' class=wierd>We <b>recieve</b> <code>wierd <i>wierd</i></code>\n<pre>\n\nwierd</pre><SCRIPT>a<b wierd\n\n</SCRIPT>a < b recieve<!--\n\nwierd-->"),
        sample(
            "a.html",
            "<div lang=fr><div>wierd</div>\n\nwierd</div><p>We recieve <span lang=\"de\">wierd</span> recieve"),
        sample(
            "a.html",
            "<a\n\n href=\"wierd\">We recieve</a> <meta name=\"description\" content=\"We recieve\"> <p>a <code>open<p>We recieve"),
        sample(
            "a.xml",
            "<?xml wierd?><a><id>wierd</id><para>We recieve <literal>wierd</literal></para><![CDATA[We recieve]]></a>"),
        sample(
            "a.tex",
            "\\section[We recieve]{We recieve}\\label{wierd} \\href{wierd}{we recieve} \\texttt{a wierd} % wierd\n\\verb|wierd| |wierd| \\[ wierd \\] \\foo{wierd} \\foo{we recieve}\\footnote{We recieve}"),
        sample(
            "a.tex",
            "\\newcommand{\\a}{a wierd\n\nwierd}\\begin{lstlisting}\n\nwierd\n\\end{lstlisting} na\\\"{\\i}ve r\\^ole ``recieve''\n\nA $ is open, we recieve \\emph{a {"),
        sample(
            "a.rst",
            "We recieve\n==========\n\n`we recieve <wierd>`_ :ref:`we recieve <wierd>` :func:`wierd` |wierd|::\n\n  wierd\n\n.. wierd\n   wierd\n\n>>> wierd\nwierd\n\nrecieve"),
        sample(
            "a.rst",
            ".. function:: wierd(a)\n   :wierd:\n\n   :param wierd: We recieve\n   :type a: wierd\n\n   .. code:: c\n\n      wierd\n\n   We recieve\n\n.. image:: wierd\n   :alt: We recieve\n\n- a::\n\n    wierd\n\n  recieve"),
        sample(
            "a.adoc",
            "= We recieve\n:wierd: wierd\n\n[[wierd]]\n.We recieve\n....\nwierd\n\nwierd\n....\n// wierd\n<<wierd,we recieve>> link:wierd[we recieve] +wierd+ kbd:[wierd] *recieve*\n\n wierd\n\nTerm::\n  We recieve\n\nNAME\n----\nWe recieve"),
        sample(
            "a.org",
            "#+TITLE: We recieve\n* TODO We recieve :wierd:\n#+begin_src c\n\nwierd\n#+end_src\n: wierd\n# wierd\n- [[wierd][we recieve]] ~wierd~ /recieve/ \\(wierd\\)\n| recieve |"),
        sample(
            "a.typ",
            "#let wierd(a) = {\n\n  wierd[We recieve]\n}\n#figure(image(\"wierd\"), caption: [We recieve]) #emph[recieve] // wierd\n\n```\n\nwierd\n```\n/ Term: *recieve* <wierd>"),
        sample(
            "COMMIT_EDITMSG",
            "wierd(wierd): we recieve\n\nWe recieve\n\n    wierd\n# wierd\nAcked-by: a wierd\ndiff --git a b\n\n+wierd"),
        sample(
            "A.java",
            "/**\n * We recieve {@code a\n * wierd}.\n * <pre>\n\n * wierd\n * </pre>\n * @param wierd we recieve\n */\nchar c = '\"'; String s = \"\"\"\n\n// wierd\"\"\"; // recieve\n// int n = wierd(1);"),
        sample(
            "a.js",
            "a = /\\/* wierd [/]/; b = c / 2; // recieve\nd = `${`// wierd`} // wierd`; <p>It's</p> // recieve\n// eslint-disable-line wierd"),
        sample(
            "a.py",
            "#!/bin/wierd\ndef f():\n    r'''We recieve.\n\n    Args:\n        wierd (int): We recieve.\n\n    >>> wierd\n    '''\n    s = (\n    \"\"\"wierd\"\"\", '# wierd') # recieve\n# import wierd\n# type: wierd"),
        sample(
            "a.rs",
            "let s = r#\"\" // wierd\"#; fn f<'a>() {} /* a /* b */ recieve */ // [`wierd`] recieve"),
        sample("a.cpp", "auto s = R\"x()\" // wierd)x\"; int n = 1'000; // recieve"),
        sample(
            "a.cs",
            "var s = @\"a\\\"; var t = @\"\"\" // wierd\"; /// <param name=\"wierd\">We recieve</param>"),
        sample("a.go", "s := `\n\n// wierd` // recieve\n//go:generate wierd"),
        sample(
            "a.sh",
            "echo $# ${#wierd} 'a # wierd' \"$(a \"# wierd\")\" # recieve\ncat <<EOF\n# wierd\n\nEOF\n# recieve"),
        sample(
            "a.rb", "a = \"#{wierd} # wierd\" + %w[# wierd] # recieve\n=begin\nWe recieve\n=end"),
        sample(
            "a.pl",
            "$#wierd; s#a#wierd#; # recieve\n\n=head1 We recieve\n\nWe C<a wierd> recieve\n\n=cut"),
        sample("a.lua", "s = [==[ -- wierd ]==] --[[ We\nrecieve ]] -- recieve"),
        sample("a.hs", "{-# wierd #-} a' = 1 {- recieve -} -- | recieve"),
        sample(
            "a.el", "(defun wierd (a)\n  \"We recieve `wierd'.\"\n  \"; wierd\" ?\\\") ;; recieve"),
        sample("a.yml", "a: it's a#wierd # recieve\nb: |\n  # wierd\nc: \"# wierd\" # recieve"),
        sample("a.sql", "select '-- wierd' -- recieve"),
        sample("a.css", "a { b: url(//wierd/*) } /* recieve */"));
  }

  /** The samples that are too long for a line. */
  static Stream<Arguments> longSamples() throws IOException {
    try (InputStream in = FormatsTest.class.getResourceAsStream("formats.samples")) {
      return Stream.of(new String(in.readAllBytes(), UTF_8).split("\n=== ", -1))
          .skip(1)
          .map(
              text ->
                  sample(
                      text.substring(0, text.indexOf(':')),
                      text.substring(text.indexOf('\n') + 1)));
    }
  }

  @ParameterizedTest
  @MethodSource({"samples", "longSamples"})
  void findsTheProseAndNothingElse(String fileName, String sample) {
    // Skimming would find the typos in strings too, which are no prose.
    Formats formats = new Formats(SourceCode.Options.DEFAULT.withoutSkimming());
    for (String lineBreak : List.of("\n", "\r\n", "\r")) {
      String text = sample.replace("\n", lineBreak);
      assertEquals(
          Collections.nCopies(text.split("recieve", -1).length - 1, "recieve"),
          Checks.checker("en")
              .check(text, formats.forFile("", FileContext.of(fileName, Set.of()), text))
              .stream()
              .map(finding -> text.substring(finding.start(), finding.end()))
              .toList(),
          text);
    }
  }

  @Test
  void wrappedCommentsAreOneParagraph() {
    assertEquals("// It could have\n// been", Checks.fixed("a.c", "// It could of\n// been"));
    assertEquals("# Read the file", Checks.fixed("a.py", "# Read the\n# the file"));
    assertEquals(List.of(), Checks.flagged("a.c", "// It could of\nx; // been"));
  }

  @Test
  void theFixOfAWordThatIsBrokenOverLinesKeepsTheBreak() {
    assertEquals("# The configu-\n# ration", Checks.fixed("a.py", "# The configu-\n# ratoin"));
    assertEquals("A well-\nknown tool", Checks.fixed("a.txt", "A well-\nknwon tool"));
    assertEquals("The configu\\-ration", Checks.fixed("a.tex", "The configu\\-ratoin"));
  }

  @Test
  void byDefaultMessagesAndTheWordsOfCompoundNamesAreSkimmed() {
    String text = "plain = read_itemCount(\"key\", r\"see [Ww]indow\", \"It isn\\'t\\nthere %s\")";
    assertEquals(
        List.of(
            "SKIMMED_CODE see [Ww\uFFFCindow",
            "SKIMMED_CODE It isn't there \uFFFC",
            "SKIMMED_NAMES read item Count"),
        blocks(Checks.format("a.py"), text));
    SourceCode.Options neither =
        new SourceCode.Options(SourceCode.Reading.NONE, SourceCode.Reading.NONE);
    assertEquals(List.of(), blocks(new Formats(neither).named("py").orElseThrow(), text));
    assertEquals(
        List.of(),
        blocks(Checks.FORMATS.forFile("", FileContext.of("testdata/a.py", Set.of()), text), text));
  }

  private static List<String> blocks(Format<?> format, String text) {
    ProseCollector out = new ProseCollector(text);
    Embedding.read(format, 0, text.length(), out);
    return out.blocks().stream().map(block -> block.role() + " " + block.text()).toList();
  }

  @Test
  void anIdentifierIsJargonInComments() {
    assertEquals(1, Checks.warnings("en", "a.c", "// Frees the bufer.").size());
    assertEquals(0, Checks.warnings("en", "a.c", "// Frees the bufer.\n\nint bufer;").size());
  }

  @ParameterizedTest
  @CsvSource({
    "a.rst, Set *ofset* first.",
    "a.adoc, ofset:: Set it.",
    "a.tex, \\item[ofset] Set it."
  })
  void aWordThatIsSetOffAsANameIsOnlyAHint(String fileName, String text) {
    assertEquals(1, Checks.warnings("en", fileName, "Set ofset first.").size());
    assertEquals(List.of("ofset"), Checks.flagged(fileName, text));
    assertEquals(List.of(), Checks.warnings("en", fileName, text));
  }

  @Test
  void stringsAndIdentifiersAreCheckedOnRequestButNeverFixedUnseen() {
    String text = "int recieveCount = f(\"We\\nrecieve %zu\");";
    Format<?> format =
        new Formats(new SourceCode.Options(SourceCode.Reading.FULL, SourceCode.Reading.FULL))
            .named("c")
            .orElseThrow();
    List<Finding> found = Checks.checker("en").check(text, format);
    assertEquals(List.of(4, 26), found.stream().map(Finding::start).toList());
    assertTrue(found.stream().noneMatch(Finding::isSure));
    Format<?> neither =
        new Formats(SourceCode.Options.DEFAULT.withoutSkimming()).named("c").orElseThrow();
    assertEquals(List.of(), Checks.checker("en").check(text, neither));
  }

  @ParameterizedTest
  @CsvSource({
    "'', A.MD, '', markdown",
    "text, a.py, '', python",
    "rust, a, '', rust",
    "latex, a.md, '', markdown",
    "'', run, '#!/usr/bin/env -S python3 -u', python",
    "'', CMakeLists.txt, '', cmake"
  })
  void theFormatComesFromTheIdTheNameOrTheShebang(
      String id, String fileName, String text, String format) {
    assertSame(
        Checks.FORMATS.named(format).orElseThrow(),
        Checks.FORMATS.find(id, fileName, text).orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.md  | <!-- oiko:off -->;;wierd;;<!-- oiko:on -->;;recieve
          a.md  | <!-- oiko:ignore-next-line -->;;wierd;recieve `<!-- oiko:off -->`
          a.md  | recieve;wierd <!-- cspell:disable-line -->
          a.md  | wierd, Wierd's and wierds recieve;;<!-- oiko:words wierd -->
          a.py  | # wierd oiko:ignore-line spelling;# recieve oiko:ignore-line a-an
          a.py  | # the the recieve;;# oiko:ignore-file repeated-word -- on purpose
          a.c   | /* cSpell:disable */;// wierd;/* cspell:enable */;// recieve
          a.tex | % cspell:ignore wierd, other;wierd recieve
          a.rst | .. oiko:off;;wierd;;.. oiko:on;;recieve
          a.txt | oiko:lang en-GB;;colour recieve
          """)
  void directivesSilenceWhatTheyName(String fileName, String lines) {
    assertEquals(List.of("recieve"), Checks.flagged(fileName, lines.replace(';', '\n')));
  }

  @Test
  void aLanguageDirectiveHoldsFromThereOn() {
    assertEquals(
        List.of("color"), Checks.flagged("a.md", "color\n\n<!-- oiko:lang en-GB -->\n\ncolor"));
    assertEquals(
        List.of(Finding.MISSING_LANGUAGE),
        Checks.warnings("en", "a.md", "<!-- oiko:lang tlh -->\n\nteh").stream()
            .map(Finding::rule)
            .toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A apple and a **hour**|An apple and an **hour**",
        "an book, an user|a book, a user",
        "an `int`, a one, a and b, an ssh key, a unit|an `int`, a one, a and b, an ssh key, a unit",
        "to `x` to what it is is|to `x` to what it is is"
      })
  void rulesSeeThroughMarkupButNotThroughCode(String text, String expected) {
    assertEquals(expected, Checks.fixed("a.md", text));
  }

  @Test
  void bracketsInsideAWordAreNoFootnoteInReStructuredText() {
    assertEquals(List.of(), Checks.flagged("a.rst", "Read in[0-7]_min as the paper [CIT]_ says."));
  }
}
