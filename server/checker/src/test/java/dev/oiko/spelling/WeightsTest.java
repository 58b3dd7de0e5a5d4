package dev.oiko.spelling;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.en.context.Depth;
import dev.oiko.lang.en.context.Judge;
import dev.oiko.lang.en.suggest.RankFeature;
import dev.oiko.lang.en.verdict.Stage;
import dev.oiko.lang.en.verdict.TypoFeature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A model's features and its committed weights must match. */
class WeightsTest {
  private enum Sign {
    LONG,
    RARE
  }

  private final BundledFiles files = BundledFiles.open("en");

  @ParameterizedTest
  @EnumSource
  void theVerdictHasAWeightForEachFeatureAndNoOther(Stage stage) {
    assertDoesNotThrow(
        () ->
            new SmallNetwork<>(
                TypoFeature.class, stage::weighs, files.bytes(stage.file), stage.file));
  }

  @ParameterizedTest
  @EnumSource
  void soHasTheJudge(Depth depth) {
    assertDoesNotThrow(() -> new Judge(files::bytes, depth));
  }

  @Test
  void soHasTheRanking() {
    assertDoesNotThrow(
        () -> Features.parse(RankFeature.class, files.bytes("ranking-weights.tsv"), "ranking"));
  }

  @ParameterizedTest
  @CsvSource({"long, has no weights for RARE", "long rare odd, has weights for no feature: [odd]"})
  void aMismatchIsAnErrorThatNamesIt(String names, String problem) {
    String text = (names + " ").replace(" ", "\t0 1\n") + "(bias)\t0\n(output)\t1 0\n";
    Exception e =
        assertThrows(
            IllegalStateException.class,
            () -> new SmallNetwork<>(Sign.class, sign -> true, UTF_8.encode(text), "a.tsv"));
    assertTrue(e.getMessage().startsWith("a.tsv " + problem), e.getMessage());
  }
}
