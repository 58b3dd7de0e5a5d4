package dev.oiko.training.deep;

import dev.oiko.lang.en.context.deep.Adapter;
import dev.oiko.lang.en.context.deep.ModelBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes a model's folder from an adapter that is not in the jar, to fit a judge or to try it. */
public final class BuildModel {
  private BuildModel() {}

  /** Takes RoBERTa's folder, the folder that {@code export.py} wrote, and the folder to create. */
  public static void main(String[] args) throws IOException {
    Path target = Files.createDirectory(Path.of(args[2]));
    ModelBuilder.build(Path.of(args[0]), Adapter.in(Path.of(args[1])), target, share -> {});
  }
}
