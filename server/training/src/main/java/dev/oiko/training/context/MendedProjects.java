package dev.oiko.training.context;

import dev.oiko.training.mine.FixedParagraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Shares out the projects' mended paragraphs. A judge must be fitted on mistakes that are new to
 * the models whose scores it weighs, so the models are taught without one project in four.
 */
public final class MendedProjects {
  private static final int ONE_IN = 4;

  private MendedProjects() {}

  public static List<FixedParagraph> forTeaching(Path folder) throws IOException {
    List<FixedParagraph> paragraphs = new ArrayList<>();
    for (Path file : files(folder, false)) {
      paragraphs.addAll(FixedParagraph.read(file));
    }
    return paragraphs;
  }

  /** A file for each project. */
  public static List<Path> forJudging(Path folder) throws IOException {
    return files(folder, true);
  }

  public static List<Path> all(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".jsonl")).sorted().toList();
    }
  }

  /** A project's share depends on its name alone, so it stays when others are added. */
  private static List<Path> files(Path folder, boolean heldBack) throws IOException {
    return all(folder).stream()
        .filter(
            file ->
                (Math.floorMod(file.getFileName().toString().hashCode(), ONE_IN) == 0) == heldBack)
        .toList();
  }
}
