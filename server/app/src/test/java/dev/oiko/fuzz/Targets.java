package dev.oiko.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.check.Checker;
import dev.oiko.check.Document;
import dev.oiko.check.chunks.Unchanged;
import dev.oiko.finding.Finding;
import dev.oiko.fst.FstFormatException;
import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.vfst.AttCompiler;
import dev.oiko.fst.vfst.AttException;
import dev.oiko.fst.vfst.Lookup;
import dev.oiko.fst.vfst.LookupLimitException;
import dev.oiko.fst.vfst.SuggestionSearch;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.grammar.Grammar;
import dev.oiko.lang.Language;
import dev.oiko.lang.registry.Languages;
import dev.oiko.lint.Baseline;
import dev.oiko.markup.Format;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.settings.Configuration;
import dev.oiko.settings.LanguagesAndFormats;
import dev.oiko.settings.Settings;
import dev.oiko.spelling.Autocorrect;
import dev.oiko.spelling.Neighbours;
import dev.oiko.spelling.PendingVerdict;
import dev.oiko.spelling.Place;
import dev.oiko.spelling.Speller;
import dev.oiko.spelling.Suggestion;
import dev.oiko.workspace.FileWalk;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * What {@code server/fuzz} drives: each parser, with the errors that it may give. Anything else
 * that is thrown is a fault.
 */
public final class Targets {
  private static final Formats FORMATS =
      new Formats(new SourceCode.Options(SourceCode.Reading.FULL, SourceCode.Reading.FULL));
  private static final List<AttCompiler.Weights> WEIGHTS = List.of(AttCompiler.Weights.values());
  private static final List<String> NAMES = FORMATS.names();
  private static final int MARKUP_FORMATS = 11;
  private static final Languages LANGUAGES = new Languages(List.of(Path.of("/usr/lib/voikko")));
  private static final LanguagesAndFormats INSTALLED = new LanguagesAndFormats();
  private static final Path FOLDER = folder();

  /** Every word is wrong and has a fix, so every offset is used, and nothing is searched for. */
  private static final Speller FUSSY =
      new Speller() {
        @Override
        public boolean accepts(String word) {
          return false;
        }

        @Override
        public PendingVerdict judge(String word, Place place) {
          return usage -> PendingVerdict.Verdict.TYPO;
        }

        @Override
        public List<Suggestion> suggest(String word, Neighbours neighbours, int limit) {
          return List.of(new Suggestion(word.substring(1) + "x", false));
        }
      };

  private static final Checker QUICK =
      new Checker(new Language("xx", FUSSY, Autocorrect.none(), Grammar.NONE), LANGUAGES);
  private static final Checker REAL = new Checker(LANGUAGES.get("auto"), LANGUAGES);

  private Targets() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    byte[] rest = Arrays.copyOfRange(input, Math.min(1, input.length), input.length);
    int choice = input.length == 0 ? 0 : Byte.toUnsignedInt(input[0]);
    switch (System.getProperty("target")) {
      case "markup" -> document(QUICK, NAMES.get(choice % MARKUP_FORMATS), new String(rest, UTF_8));
      case "comments" -> document(QUICK, NAMES.get(choice % NAMES.size()), new String(rest, UTF_8));
      case "prose" -> document(REAL, "markdown", new String(input, UTF_8));
      case "att" -> att(new String(rest, UTF_8), WEIGHTS.get(choice % WEIGHTS.size()));
      case "vfst" -> transducer(input);
      case "fst" -> map(input);
      case "settings" ->
          settings(
              List.of(".oiko.json", "cspell.yaml", "cspell.json", ".oiko-words.txt", ".gitignore")
                  .get(choice % 5),
              rest);
      case "baseline" -> baseline(input);
      default -> throw new IllegalArgumentException("no such target");
    }
  }

  /**
   * Findings are in order and in range, and typing the second half gives what a fresh check does.
   */
  private static void document(Checker checker, String name, String text) {
    Format<?> format = FORMATS.named(name).orElseThrow();
    List<Finding> fresh = checker.check(text, format);
    int previous = 0;
    for (Finding finding : fresh) {
      if (finding.start() < previous
          || finding.end() <= finding.start()
          || finding.end() > text.length()) {
        throw new AssertionError(name + ": out of place: " + finding);
      }
      previous = finding.start();
    }
    Document document = new Document(format, checker);
    document.update(text.substring(0, text.length() / 2), Unchanged.NOTHING);
    document.findings(() -> false);
    document.update(text, new Unchanged(text.length() / 2, 0));
    if (!document.findings(() -> false).toString().equals(fresh.toString())) {
      throw new AssertionError(name + ": an edit gives other findings than a fresh check");
    }
    fresh.stream().limit(2).forEach(document::directivesToIgnore);
  }

  private static void att(String text, AttCompiler.Weights weights) throws IOException {
    try {
      Transducer.of(
              ByteBuffer.wrap(
                  AttCompiler.compile(
                      new StringReader(text), "att", weights, ByteOrder.LITTLE_ENDIAN)),
              "att")
          .verify();
    } catch (AttException expected) {
      // It names the line.
    }
  }

  private static void transducer(byte[] file) {
    try {
      Transducer transducer = Transducer.of(ByteBuffer.wrap(file), "vfst");
      Lookup lookup = new Lookup(transducer, 50, 1000);
      lookup.prepare("ab");
      for (int count = 0; count < 20 && lookup.nextPrefix(); count++) {
        lookup.output();
      }
      SuggestionSearch search =
          new SuggestionSearch(SuggestionSearch.Model.of(transducer.verify(), transducer, c -> c));
      search.start("ab", new SuggestionSearch.Bounds(10_000, 10_000, 300));
      while (search.next()) {
        search.word();
      }
    } catch (FstFormatException | LookupLimitException expected) {
      // They name the file.
    }
  }

  private static void map(byte[] file) {
    try {
      FstMap map = FstMap.of(ByteBuffer.wrap(file), "fst");
      map.getOrDefault("ab", 0);
      Iterator<FstMap.Entry> entries = map.iterator();
      for (int count = 0; count < 100 && entries.hasNext(); count++) {
        entries.next();
      }
      map.verify().statistics();
    } catch (FstFormatException expected) {
      // It names the file.
    }
  }

  private static void settings(String name, byte[] content) throws IOException {
    Path file = Files.write(FOLDER.resolve(name), content);
    try {
      Configuration configuration =
          new Configuration(
              INSTALLED,
              FOLDER.resolve("user"),
              Settings.NONE,
              Settings.NONE,
              problem -> {},
              notice -> {});
      new FileWalk(FORMATS, configuration::excludes, true, (path, e) -> {}).add(FOLDER);
      configuration.setupOf(FOLDER.resolve("a.md")).checker().check("A word.", FORMATS.plainText());
    } finally {
      Files.delete(file);
    }
  }

  private static void baseline(byte[] content) throws IOException {
    Path file = Files.write(FOLDER.resolve("baseline"), content);
    Baseline baseline;
    try {
      baseline = Baseline.toWrite(file);
    } catch (FileSystemException expected) {
      return;
    }
    if (baseline.write() != Baseline.read(file).write()) {
      throw new AssertionError("a baseline does not read back");
    }
  }

  private static Path folder() {
    try {
      Path folder =
          Files.createDirectories(
              Path.of(System.getProperty("target") + "-project").toAbsolutePath());
      Files.createDirectories(folder.resolve(".git"));
      Files.writeString(folder.resolve("a.md"), "");
      return folder;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
