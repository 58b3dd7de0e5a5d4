package dev.oiko.training.verdict;

import dev.oiko.lang.en.verdict.Stage;
import dev.oiko.lang.en.verdict.TypoFeature;
import dev.oiko.text.Casing;
import dev.oiko.training.fit.TrialDictionary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a dictionary whose verdict takes nothing for a typo. {@link FitVerdict} runs on that, so
 * what it learns does not depend on the old weights, which may no longer suit the features.
 */
public final class BlankVerdict {
  private BlankVerdict() {}

  /** Takes the folder to write. */
  public static void main(String[] args) throws IOException {
    TrialDictionary.write(
        Stream.of(Stage.values())
            .collect(Collectors.toMap(stage -> stage.file, BlankVerdict::weights)),
        Path.of(args[0]));
  }

  private static String weights(Stage stage) {
    return Stream.of(TypoFeature.values())
        .filter(stage::weighs)
        .map(feature -> Casing.lower(feature.name()) + "\t0 0\n")
        .collect(Collectors.joining("", "", "(bias)\t0\n(output)\t0 -99000\n"));
  }
}
