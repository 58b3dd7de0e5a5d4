package dev.oiko.model;

import dev.oiko.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The publisher's files, as {@code oiko model install} has kept them for whoever runs the tests.
 */
public final class Pretrained {
  private Pretrained() {}

  /** Skips the test if they are missing; under CI=true, fails it. They must only be read. */
  public static Path folder() {
    Path folder = ModelStore.ofUser().downloads();
    Programs.need(
        Roberta.FILES.stream().allMatch(file -> Files.exists(folder.resolve(file.name()))),
        "RoBERTa is missing from " + folder + "; run 'oiko model install'");
    return folder;
  }
}
