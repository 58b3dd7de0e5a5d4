package dev.oiko.lint;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.oiko.finding.Finding;
import dev.oiko.text.LineIndex;
import dev.oiko.workspace.AtomicFiles;
import dev.oiko.workspace.Problems;
import dev.oiko.workspace.RepositoryBounds;
import dev.oiko.workspace.TextFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The findings that a project has chosen to live with, a line for each: the path, the rule, the
 * text and a hash of its line. The hash only tells alike findings apart, so one whose line is moved
 * or reworded stays known.
 */
public final class Baseline {
  private static final String SIGNATURE = "# oiko baseline ";
  private static final String HEADER = SIGNATURE + 1;

  /** A longer line is data, and this much of it tells it from others. */
  private static final int MAX_HASHED = 1000;

  /** How far a phrase's words may be from the one that is marked, with indentation between. */
  private static final int PHRASE_REACH = 60;

  private final Path file;
  private final Path folder;

  /** For each path, the rest of each of its lines. */
  private final Map<String, List<String>> entries = new ConcurrentHashMap<>();

  private Baseline(Path file) {
    this.file = file;
    this.folder = file.toAbsolutePath().normalize().resolveSibling("");
  }

  /** Whether the text is a baseline's, and so full of typos on purpose. */
  static boolean isOne(String text) {
    return text.startsWith(SIGNATURE);
  }

  public static Baseline read(Path file) throws IOException {
    try {
      RepositoryBounds.requireNoEscape(file);
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        throw new IOException("not a regular file");
      }
      return parse(file, TextFiles.decode(TextFiles.bytes(file, TextFiles.MAX_BYTES), null));
    } catch (IOException e) {
      throw new FileSystemException(file.toString(), null, Problems.reason(e));
    }
  }

  /** A baseline to record in. What an older one has on files that still exist stays until then. */
  public static Baseline toWrite(Path file) throws IOException {
    RepositoryBounds.requireNoEscape(
        Files.exists(file, LinkOption.NOFOLLOW_LINKS)
            ? file
            : file.toAbsolutePath().resolveSibling(""));
    Baseline baseline =
        !Files.exists(file) || Files.size(file) == 0 ? new Baseline(file) : read(file);
    baseline
        .entries
        .keySet()
        .removeIf(
            path -> path.indexOf('\\') < 0 && !new File(baseline.folder.toFile(), path).exists());
    return baseline;
  }

  static Baseline parse(Path file, String text) throws IOException {
    List<String> lines = text.lines().toList();
    if (!isOne(text)) {
      throw new IOException("not a baseline: it does not start with “" + HEADER + "”");
    } else if (!lines.get(0).strip().equals(HEADER)) {
      throw new IOException("a baseline of another version than 1; upgrade oiko");
    }
    Baseline baseline = new Baseline(file);
    for (int index = 1; index < lines.size(); index++) {
      String line = lines.get(index);
      if (line.split("\t", -1).length == 4) {
        baseline
            .entries
            .computeIfAbsent(line.substring(0, line.indexOf('\t')), unused -> new ArrayList<>())
            .add(line.substring(line.indexOf('\t') + 1));
      } else if (!line.isBlank() && !line.startsWith("#")) {
        throw new IOException(
            "line "
                + (index + 1)
                + ": expected a path, a rule, a text and a hash, with tabs between them");
      }
    }
    return baseline;
  }

  /** The findings of a file that it does not hold. Each entry excuses one. */
  List<Finding> unknown(Path path, String text, List<Finding> findings) {
    List<String> known = entries.getOrDefault(nameOf(path), List.of());
    if (known.isEmpty()) {
      return findings;
    }
    LineIndex lines = LineIndex.of(text);
    Multiset<String> exact = HashMultiset.create(known);
    List<Finding> rest =
        findings.stream().filter(finding -> !exact.remove(entry(finding, lines))).toList();
    Multiset<String> loose = HashMultiset.create();
    exact.forEach(entry -> loose.add(entry.substring(0, entry.lastIndexOf('\t'))));
    List<Finding> left = rest.stream().filter(finding -> !loose.remove(kind(finding))).toList();
    // A later release may report the same text under another rule.
    Multiset<String> texts = HashMultiset.create();
    loose.forEach(kind -> texts.add(kind.substring(kind.indexOf('\t') + 1)));
    List<Finding> unnamed =
        left.stream().filter(finding -> !texts.remove(escape(finding.text()))).toList();
    // Or it may mark only the wrong word of a phrase.
    List<String> phrases =
        new ArrayList<>(texts.stream().filter(old -> old.contains(" ")).toList());
    return unnamed.stream().filter(finding -> !removePhrase(phrases, finding, text)).toList();
  }

  /** Removes the first phrase that has the finding's word, if its other words stand near it. */
  private static boolean removePhrase(List<String> phrases, Finding finding, String text) {
    String around =
        text.substring(
            Math.max(0, finding.start() - PHRASE_REACH),
            Math.min(text.length(), finding.end() + PHRASE_REACH));
    for (int index = 0; index < phrases.size(); index++) {
      List<String> words = List.of(phrases.get(index).split(" ", -1));
      if (words.contains(finding.text()) && words.stream().allMatch(around::contains)) {
        phrases.remove(index);
        return true;
      }
    }
    return false;
  }

  /** Replaces what it has on a file. */
  public void record(Path path, String text, List<Finding> findings) {
    LineIndex lines = LineIndex.of(text);
    entries.put(nameOf(path), findings.stream().map(finding -> entry(finding, lines)).toList());
  }

  /** Writes the file, and returns how many findings it holds. */
  public int write() throws IOException {
    List<String> lines =
        entries.entrySet().stream()
            .flatMap(
                path -> path.getValue().stream().map(entry -> path.getKey() + "\t" + entry + "\n"))
            .sorted()
            .toList();
    AtomicFiles.write(file, (HEADER + "\n" + String.join("", lines)).getBytes(UTF_8));
    return lines.size();
  }

  private static String kind(Finding finding) {
    return finding.rule() + "\t" + escape(finding.text());
  }

  private static String entry(Finding finding, LineIndex lines) {
    int line = lines.lineOf(finding.start());
    String text =
        lines
            .text()
            .substring(
                lines.lineStart(line),
                Math.min(lines.lineEnd(line), lines.lineStart(line) + MAX_HASHED));
    return kind(finding) + "\t" + HexFormat.of().toHexDigits(text.strip().hashCode());
  }

  private String nameOf(Path path) {
    return escape(
        folder
            .relativize(path.toAbsolutePath().normalize())
            .toString()
            .replace(File.separatorChar, '/'));
  }

  private static String escape(String text) {
    return text.replace("\\", "\\\\")
        .replace("\t", "\\t")
        .replace("\n", "\\n")
        .replace("\r", "\\r");
  }
}
