package dev.oiko.settings;

import dev.oiko.check.Checker;
import dev.oiko.finding.Severities;
import dev.oiko.lang.Language;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** How one file is checked, when all layers of settings have had their say. */
public record Setup(
    Basis basis,
    Sources sources,
    List<String> projectWords,
    Checker checker,
    Formats formats,
    int typingDelayMs,
    boolean completion,
    boolean checksVendored) {
  /** The files that have a say, in the order of their layers. */
  public record Sources(List<Path> settingsFiles, List<Path> wordLists) {}

  /** All that the checker and the formats are made of. Equal bases give equal findings. */
  public record Basis(
      Language language,
      List<Path> dictionaries,
      List<String> words,
      Map<String, String> replace,
      Severities severities,
      SourceCode.Options source) {}
}
