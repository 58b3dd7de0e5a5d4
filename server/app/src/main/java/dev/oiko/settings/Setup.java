package dev.oiko.settings;

import dev.oiko.check.Checker;
import dev.oiko.file.FileContext;
import dev.oiko.finding.Finding;
import dev.oiko.finding.Severities;
import dev.oiko.finding.Severity;
import dev.oiko.lang.Language;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.settings.foreign.Exceptions;
import dev.oiko.spelling.WordList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How one file is checked, when all layers of settings have had their say. */
public record Setup(
    Basis basis,
    WordList wordList,
    Sources sources,
    List<String> projectWords,
    Checker checker,
    Formats formats,
    int typingDelayMs,
    boolean completion,
    boolean checksVendored) {
  /** The checker's findings on a text, less those that other checkers' settings excuse. */
  public List<Finding> unexcused(String text, List<Finding> findings) {
    return basis.exceptions.remaining(
        text, findings, word -> wordList.contains(word) || basis.language.speller().accepts(word));
  }

  /**
   * The least severity to show: that of the settings, or else the front end's usual one. Whoever
   * asks for the deep model asks for its findings, which are never warnings.
   */
  public Severity minSeverityOr(Severity usual) {
    if (basis.minSeverity != null) {
      return basis.minSeverity;
    }
    return usual == Severity.WARNING && Boolean.TRUE.equals(basis.deep) ? Severity.INFO : usual;
  }

  /** This setup with the deep model in that folder, unless the settings turn it off. */
  public Setup withDeepModel(Path folder) {
    return Boolean.FALSE.equals(basis.deep) ? this : with(checker.withDeepModel(folder));
  }

  /** Whether both give the same findings for any text. */
  public boolean checksLike(Setup other) {
    return basis.equals(other.basis)
        && checker.file().roles().equals(other.checker.file().roles())
        && checker.deepModel().equals(other.checker.deepModel());
  }

  /** The files that have a say, in the order of their layers. */
  public record Sources(List<Path> settingsFiles, List<Path> wordLists) {}

  /** This setup for a text that stands in the file's project, but is not saved there. */
  public Setup unsaved() {
    return in(FileContext.of("", checker.file().projectWords()));
  }

  Setup in(FileContext context) {
    return with(checker.in(context));
  }

  private Setup with(Checker other) {
    return new Setup(
        basis,
        wordList,
        sources,
        projectWords,
        other,
        formats,
        typingDelayMs,
        completion,
        checksVendored);
  }

  /** All of the settings that the checker and the formats are made of. */
  public record Basis(
      Language language,
      List<Path> dictionaries,
      List<String> words,
      Exceptions exceptions,
      Map<String, String> replace,
      Severities severities,
      @Nullable Severity minSeverity,
      @Nullable Boolean deep,
      SourceCode.Options source) {
    /** Whether the settings leave the least severity to the front end. */
    public boolean leavesSeverityOpen() {
      return minSeverity == null && !Boolean.TRUE.equals(deep);
    }
  }
}
