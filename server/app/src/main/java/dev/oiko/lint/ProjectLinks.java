package dev.oiko.lint;

import dev.oiko.check.FixPolicy;
import dev.oiko.finding.Finding;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.scan.LinkLabels;
import dev.oiko.text.Label;
import dev.oiko.text.ProseCollector;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.ProjectPaths;
import dev.oiko.workspace.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The anchors that a project's links point at, so that no fix changes the heading behind one. A
 * project is read once, and only if the fix of a heading waits for that. It is thread-safe.
 */
public final class ProjectLinks {
  /** A larger tree is not read to its end, and then any heading may be linked to. */
  private static final int MAX_PATHS = 50_000;

  private static final int MAX_BYTES = 2 << 20;

  private record Anchors(Set<String> keys, boolean complete) {}

  private final Map<Path, Anchors> byRoot = new ConcurrentHashMap<>();

  /** The finding in the file at an absolute path, once the links to it are known. */
  public Finding settle(Finding finding, Path file, Formats formats) {
    return FixPolicy.knowingLinks(
        finding, heading -> mayPointAt(heading, ProjectPaths.rootOf(file), formats));
  }

  private boolean mayPointAt(Label heading, Path root, Formats formats) {
    Anchors anchors = byRoot.computeIfAbsent(root, unused -> read(root, formats));
    return !anchors.complete || anchors.keys.contains(heading.key());
  }

  private static Anchors read(Path root, Formats formats) {
    AtomicInteger paths = new AtomicInteger();
    FileWalk walk =
        new FileWalk(formats, path -> paths.incrementAndGet() > MAX_PATHS, true, (path, e) -> {});
    walk.add(root);
    Set<String> keys = new HashSet<>();
    for (FileWalk.Found file : walk.files()) {
      try {
        ProseCollector links =
            new ProseCollector(TextFiles.decode(TextFiles.bytes(file.path(), MAX_BYTES), null));
        LinkLabels.noteAnchors(links, 0, links.source().length());
        keys.addAll(links.codeWords());
      } catch (IOException e) {
        // What is huge or not text holds no links that people follow.
      }
    }
    return new Anchors(keys, paths.get() <= MAX_PATHS);
  }
}
