package dev.oiko.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each project has the typos {@code recieve} and {@code seperate}, and a configuration of another
 * checker that excuses the first. That checker and oiko must both report just the second.
 */
class OtherCheckersTest {
  /** Projects, with a blank line between them. A file is its name, a space and its text. */
  private static final String CSPELL =
      """
      cspell.json {"import": "./shared/base.yaml"}
      shared/base.yaml {import: [../cspell.json], ignoreWords: [RECIEVE]}

      cspell.json {"import": ["@team/words/cspell-ext.json"], "dictionaries": ["team"]}
      node_modules/@team/words/cspell-ext.json {"dictionaryDefinitions": [{"name": "team", "path": "./team.dic"}]}
      node_modules/@team/words/team.dic # Ours⏎recieve # on purpose

      package.json {"name": "a", "cspell": {"words": ["Recieve"]}}

      package.json {"name": "a", "devDependencies": {"cspell": "8"}}
      .config/cspell.config.yml words: [récieve]

      cspell.json {"words": ["recieve"]}
      docs/cspell.json {"words": ["other"]}

      cspell.json {"overrides": [{"filename": ["docs/**"], "words": ["recieve"]}, {"filename": "*.py", "words": ["seperate"]}]}

      cspell.json {"languageSettings": [{"languageId": "markdown", "dictionaries": ["a"]}, {"languageId": "python", "dictionaries": ["b"]}], "dictionaryDefinitions": [{"name": "a", "words": ["recieve"]}, {"name": "b", "words": ["seperate"]}]}

      cspell.json {"ignoreRegExpList": ["ours"], "patterns": [{"name": "ours", "pattern": "/(?<=We )[^[ ]+/g"}]}

      cspell.json {"includeRegExpList": ["/Keep.*/g"]}

      cspell.json {"minWordLength": 8}

      cspell.json {"allowCompoundWords": true, "words": ["rec", "ieve"]}
      docs/b.md They are seperate.

      .vscode/cspell.json {"ignorePaths": ["docs/@(a|c).md"]}

      cspell.json {"overrides": [{"filename": "a.md", "enabled": false}]}

      docs/a.md <!-- CSpell:Ignore-Words recieve -->⏎⏎We recieve it.

      docs/a.md ---⏎cSpell:ignore: recieve⏎---⏎⏎We recieve it.

      docs/a.md <!-- cspell:ignoreRegExp /rec\\w+/ -->⏎⏎We recieve it.

      docs/a.md We recieve it.⏎⏎<!-- LocalWords: recieve -->

      docs/a.md Text. cSpell:Disable⏎⏎We recieve it.

      cspell.json {"dictionaryDefinitions": [{"name": "ours", "words": ["recieve"]}]}
      docs/a.md <!-- cspell:dictionaries ours -->⏎⏎We recieve it.
      """;

  private static final String TYPOS =
      """
      _typos.toml [default.extend-words]⏎recieve = "recieve"⏎seperate = "separate"

      pyproject.toml [tool.typos]⏎files.extend-exclude = ["/docs/*.md", "!b.md"]

      Cargo.toml [workspace.metadata.typos.default.extend-identifiers]⏎recieve = "recieve"

      typos.toml [type.md.extend-words]⏎recieve = "recieve"⏎[type.py.extend-words]⏎seperate = "seperate"

      .typos.toml [type.ours]⏎extend-glob = ["a.md"]⏎check-file = false

      typos.toml default.extend-ignore-re = ['(?Rm)^We [[:alpha:]]+']

      typos.toml default.extend-ignore-words-re = ['^rec']
      """;

  private static final String CODESPELL =
      """
      .codespellrc [codespell]⏎# Ours⏎ignore-words-list = other,⏎  recieve

      setup.cfg [metadata]⏎skip = *.md⏎[codespell]⏎ignore-words: words.list
      words.list # Not seperate⏎recieve

      pyproject.toml [tool.codespell]⏎skip = "*.po,./d*a.md"

      .codespellrc [codespell]⏎ignore-regex = ^We \\w+

      .codespellrc [codespell]⏎exclude-file = lines.list
      lines.list We recieve it.
      """;

  @TempDir Path project;

  static Stream<Arguments> projects() {
    return Stream.of(
            Map.entry("cspell lint --no-progress docs/a.md docs/b.md", CSPELL),
            Map.entry("typos --format brief --force-exclude docs/a.md docs/b.md", TYPOS),
            Map.entry("codespell --skip=*.list ./docs", CODESPELL))
        .flatMap(
            tool ->
                Stream.of(tool.getValue().split("\n\n", -1))
                    .map(files -> Arguments.of(tool.getKey(), files)));
  }

  private void write(String files) throws IOException {
    Files.createDirectories(project.resolve(".git"));
    for (String line :
        ("docs/a.md We recieve it.\ndocs/b.md Keep them seperate.\n" + files).lines().toList()) {
      String[] file = line.split(" ", 2);
      Files.createDirectories(project.resolve(file[0]).getParent());
      Files.writeString(project.resolve(file[0]), file[1].replace('⏎', '\n') + "\n");
    }
  }

  private Programs.Result check() {
    return Oiko.run("check", "--format", "json", project.resolve("docs"));
  }

  @ParameterizedTest
  @MethodSource("projects")
  void oikoKeepsTheException(String command, String files) throws IOException {
    write(files);
    Programs.Result result = check();
    assertEquals(List.of("spelling seperate"), Oiko.brief(result.out()));
    assertEquals("", result.err());
  }

  @ParameterizedTest
  @MethodSource("projects")
  void theOtherCheckerMeansTheSame(String command, String files) throws Exception {
    String[] words = command.split(" ", -1);
    Programs.require(words[0], words[0]);
    write(files);
    Programs.Result result =
        Programs.run(Programs.command((Object[]) words).directory(project.toFile()), "");
    assertTrue(
        result.out().contains("seperate") && !result.out().contains("recieve"), result.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "cspell.config.mjs process.exit(1) ~ it is a program",
        "cspell.json {\"import\": \"https://example.com/a.json\"} ~ oiko fetches nothing",
        "cspell.json {\"import\": \"/etc/passwd\"} ~ outside the project",
        "cspell.json {\"ignoreRegExpList\": [\"(\"]} ~ Unclosed group",
        "cspell.json {\"ignoreRegExpList\": [\"((((((((.*)*)*)*)*)*)*)*)*\\\\1!\"]} ~ takes too long",
        "typos.toml [default ~ not valid TOML",
        ".codespellrc [codespell]⏎ignore-words = gone.txt ~ no such file"
      })
  void whatCannotBeHonouredIsNamedOnceAndIsNoError(String file, String reason) throws IOException {
    write(file);
    Programs.Result result = check();
    assertEquals(1, result.status());
    assertEquals(2, result.out().lines().count());
    assertEquals(1, result.err().lines().count(), result.err());
    assertTrue(result.err().contains(reason), result.err());
  }

  @Test
  void oikosOwnSettingsCanTakeAnExclusionBack() throws IOException {
    write("typos.toml files.extend-exclude = ['*.md']\n.oiko.json {\"exclude\": [\"!a.md\"]}");
    assertEquals(List.of("spelling recieve"), Oiko.brief(check().out()));
  }

  @Test
  void explainSaysWhatExcusedAFinding() throws IOException {
    write("typos.toml default.extend-ignore-words-re = ['^rec']");
    String out = Oiko.run("explain", project.resolve("docs/a.md") + ":1").out();
    assertTrue(out.contains("typos.toml") && out.contains("not reported: another checker"), out);
  }

  @Test
  void importTakesTheWordsAndTheExcludes(@TempDir Path home) throws Exception {
    Programs.Result result =
        new Shell(home)
            .run(
                """
                mkdir .git; echo '{ "exclude": ["old"] } // Ours' >.oiko.json
                printf '[codespell]\\nignore-words-list = alpha\\nskip = ./gen/*,old\\n' >.codespellrc
                printf '[tool.typos.default.extend-words]\\nbeta = "beta"\\n[tool.codespell]\\nignore-words-list = ["gamma"]\\n' >pyproject.toml
                oiko dict import; sort .oiko-words.txt; cat .oiko.json
                """);
    assertEquals(
        "alpha\nbeta\ngamma\n{ \"exclude\": [\"/gen/**\", \"old\"] } // Ours\n",
        result.out(),
        result.err());
  }
}
