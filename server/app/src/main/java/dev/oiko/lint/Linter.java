package dev.oiko.lint;

import static java.util.Objects.requireNonNull;

import dev.oiko.check.explain.Explanation;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severity;
import dev.oiko.git.Changes;
import dev.oiko.git.CommitComments;
import dev.oiko.git.LineDiffs;
import dev.oiko.markup.Format;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.registry.GeneratedHeader;
import dev.oiko.settings.Configuration;
import dev.oiko.settings.Setup;
import dev.oiko.text.LineIndex;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.MinifiedFiles;
import dev.oiko.workspace.Splicer;
import dev.oiko.workspace.TextFiles;
import dev.oiko.workspace.VendoredFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes a file from its path to its findings, for the command line and the server alike. It is
 * thread-safe.
 *
 * @param minSeverity if null, the settings of each file choose it
 * @param only the rules to run; empty for all
 * @param changes if given, only what is on new lines counts
 * @param staged whether the content comes from Git's index
 * @param links if null, no fix of a heading is sure
 */
public record Linter(
    Configuration configuration,
    Reading reading,
    @Nullable Severity minSeverity,
    Set<String> only,
    @Nullable Changes changes,
    boolean staged,
    @Nullable Baseline baseline,
    VendoredFiles vendored,
    @Nullable ProjectLinks links) {
  public Linter(
      Configuration configuration,
      Reading reading,
      @Nullable Severity minSeverity,
      @Nullable Changes changes,
      boolean staged,
      @Nullable Baseline baseline) {
    this(
        configuration,
        reading,
        minSeverity,
        Set.of(),
        changes,
        staged,
        baseline,
        new VendoredFiles(),
        new ProjectLinks());
  }

  /** What the flags say about reading. */
  public record Reading(
      InputStream standardInput, @Nullable String format, @Nullable Charset encoding) {}

  /** A content, the findings to report, and how many more the baseline holds. */
  public record Result(FileContent source, List<Finding> findings, int hidden) {}

  /** The end of fixing, and how many fixes led there. */
  public record Fixed(Result result, int fixes) {}

  /** One fix can make another sure, but not for ever. */
  private static final int MAX_PASSES = 8;

  /** A linter that reads files as they are on the disk, and hides no finding for being old. */
  public static Linter of(Configuration configuration, Severity minSeverity) {
    Reading reading = new Reading(InputStream.nullInputStream(), null, null);
    return new Linter(configuration, reading, minSeverity, null, false, null);
  }

  /** This linter with just those rules; with none, with all. */
  public Linter withOnly(Set<String> rules) {
    return new Linter(
        configuration, reading, minSeverity, rules, changes, staged, baseline, vendored, links);
  }

  /**
   * This linter for a caller that does not ask which fixes are sure. It calls no fix of a heading
   * sure, and so need not read the whole project for links.
   */
  public Linter withoutLinks() {
    return new Linter(
        configuration, reading, minSeverity, only, changes, staged, baseline, vendored, null);
  }

  /** Nothing, for a file that nobody asked for by name and that is not a person's text. */
  public Optional<FileContent> read(FileWalk.Found file) throws IOException {
    try {
      return Optional.of(decode(file))
          .filter(source -> reasonToSkip(source, file.named()).isEmpty());
    } catch (TextFiles.BinaryException e) {
      if (file.named()) {
        throw e;
      }
      return Optional.empty();
    }
  }

  /** The file's content, whoever wrote it. */
  public FileContent decode(FileWalk.Found file) throws IOException {
    byte[] bytes =
        file.isStandardInput()
            ? TextFiles.bytes(reading.standardInput, TextFiles.MAX_BYTES)
            : staged
                ? requireNonNull(changes).stagedContent(file.path())
                : TextFiles.bytes(file.path(), TextFiles.MAX_BYTES);
    return new FileContent(file, bytes, reading.encoding);
  }

  /** What in a file's content keeps it from being checked, if it is asked for by name or not. */
  public Optional<String> reasonToSkip(FileContent source, boolean named) {
    if (Baseline.isOne(source.text())) {
      return Optional.of("it is a baseline");
    } else if (!named && MinifiedFiles.isMinified(source.file().name(), source.text())) {
      return Optional.of("it is minified");
    } else if (!named
        && GeneratedHeader.isIn(source.text())
        && !setupOf(source).checksVendored()
        && !vendored.isMarkedAsWritten(absolutePath(source))) {
      return Optional.of("its header says that it is generated");
    }
    return Optional.empty();
  }

  /** Whether Git knows that there is nothing new in the file, so that it need not be read. */
  public boolean isUnchanged(FileWalk.Found file) throws IOException {
    return changes != null && !file.isStandardInput() && !changes.mayBeNew(file.path());
  }

  public Result check(FileContent source) throws IOException {
    Setup setup = setupOf(source);
    Severity least = minSeverity != null ? minSeverity : setup.minSeverityOr(Severity.WARNING);
    List<Finding> all = setup.checker().only(only).check(source.text(), formatOf(source), least);
    List<Finding> found =
        setup.unexcused(source.text(), all).stream()
            .map(finding -> knowingLinks(finding, source, setup))
            .toList();
    List<Finding> unknown =
        baseline == null ? found : baseline.unknown(source.file().path(), source.text(), found);
    return new Result(
        source,
        changes == null || unknown.isEmpty() ? unknown : onNewLines(source, changes, unknown),
        found.size() - unknown.size());
  }

  /** How a file is read, and what {@link #check} makes of each finding of any severity. */
  public Explanation explain(FileContent source) {
    Setup setup = setupOf(source);
    Explanation own = setup.checker().explain(source.text(), formatOf(source));
    List<Finding> all = own.outcomes().stream().map(Explanation.Outcome::finding).toList();
    Set<Finding> kept = new HashSet<>(setup.unexcused(source.text(), all));
    return new Explanation(
        own.blocks(),
        own.outcomes().stream()
            .map(
                outcome ->
                    new Explanation.Outcome(
                        knowingLinks(outcome.finding(), source, setup),
                        outcome.silencedBy() != null || kept.contains(outcome.finding())
                            ? outcome.silencedBy()
                            : "another checker's setting or directive excuses it"))
            .toList());
  }

  private Finding knowingLinks(Finding finding, FileContent source, Setup setup) {
    return links == null ? finding : links.settle(finding, absolutePath(source), setup.formats());
  }

  private static Path absolutePath(FileContent source) {
    return source.file().path().toAbsolutePath().normalize();
  }

  public Setup setupOf(FileContent source) {
    Setup setup = configuration.setupOf(source.file().path());
    return source.file().isStandardInput() ? setup.unsaved() : setup;
  }

  public Format<?> formatOf(FileContent source) {
    return CommitComments.adapt(chosenFormat(source), source.file().path(), source.text());
  }

  private Format<?> chosenFormat(FileContent source) {
    Formats formats = setupOf(source).formats();
    if (reading.format != null) {
      return formats.named(reading.format).orElseGet(formats::plainText);
    }
    return source.file().isStandardInput()
        ? formats.find("", "", source.text()).orElseGet(formats::plainText)
        : formats.forFile("", setupOf(source).checker().file(), source.text());
  }

  private List<Finding> onNewLines(FileContent source, Changes known, List<Finding> findings)
      throws IOException {
    byte[] before = known.earlierContent(source.file().path(), source.bytes());
    String earlier;
    try {
      earlier = TextFiles.decode(before, reading.encoding);
    } catch (IOException e) {
      return findings;
    }
    BitSet fresh = LineDiffs.newLines(earlier, source.text());
    LineIndex lines = LineIndex.of(source.text());
    return findings.stream()
        .filter(
            finding ->
                !fresh
                    .get(lines.lineOf(finding.start()), lines.lineOf(finding.end()) + 1)
                    .isEmpty())
        .toList();
  }

  /**
   * Applies sure fixes until none is left, so that a second run changes nothing. Nothing is
   * written.
   */
  public Fixed fix(FileContent source) throws IOException {
    Result result = check(source);
    for (int pass = 0, fixes = 0; pass < MAX_PASSES; pass++) {
      List<Finding> sure = Finding.sureAndApart(result.findings);
      if (sure.isEmpty()) {
        return new Fixed(result, fixes);
      }
      fixes += sure.size();
      result =
          check(
              result.source.edited(
                  sure.stream()
                      .map(
                          finding ->
                              new Splicer.Edit(
                                  finding.start(), finding.end(), finding.suggestions().get(0)))
                      .toList()));
    }
    throw new IOException("not fixed: the fixes go round in a circle; see the setting \"replace\"");
  }
}
