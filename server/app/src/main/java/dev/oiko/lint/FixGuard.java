package dev.oiko.lint;

import dev.oiko.finding.Finding;
import dev.oiko.markup.registry.Formats;
import dev.oiko.text.Label;
import dev.oiko.workspace.GeneratedFiles;
import dev.oiko.workspace.ProjectPaths;
import dev.oiko.workspace.VendoredFiles;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Doubts a sure fix for what its file alone does not show: that the project did not write the file,
 * or that another file links to the heading. It remembers what it has read, and is thread-safe.
 */
public final class FixGuard {
  private final VendoredFiles vendored = new VendoredFiles();
  private final @Nullable ProjectAnchors anchors;

  private FixGuard(@Nullable ProjectAnchors anchors) {
    this.anchors = anchors;
  }

  /** A guard that reads the whole project for links, once a heading has a sure fix. */
  public static FixGuard readingLinks() {
    return new FixGuard(new ProjectAnchors());
  }

  /** A guard that doubts the fix of every heading, and so is always quick. */
  public static FixGuard doubtingHeadings() {
    return new FixGuard(null);
  }

  /** The findings of the file at an absolute path, with no sure fix that may harm its project. */
  public List<Finding> apply(List<Finding> findings, Path file, Formats formats) {
    if (findings.stream().noneMatch(Finding::isSure)) {
      return findings;
    }
    Path root = ProjectPaths.rootOf(file);
    boolean isOwn =
        !GeneratedFiles.hasGeneratedName(String.valueOf(file.getFileName()))
            && vendored.reason(root, file).isEmpty();
    return findings.stream()
        .map(
            finding ->
                finding.isSure() && (!isOwn || mayBreakLink(finding, root, formats))
                    ? finding.unsure()
                    : finding)
        .toList();
  }

  private boolean mayBreakLink(Finding finding, Path root, Formats formats) {
    Label heading = finding.label().orElse(null);
    return heading != null && (anchors == null || anchors.mayPointAt(heading, root, formats));
  }
}
