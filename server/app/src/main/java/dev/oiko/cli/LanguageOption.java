package dev.oiko.cli;

import dev.oiko.check.Languages;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.lang.Language;
import dev.oiko.workspace.DictionaryRoots;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options that choose a command's language. */
final class LanguageOption {
  @Option(
      names = "--lang",
      paramLabel = "L",
      description =
          "en (American and British), en-US, en-GB, an installed dictionary's tag, or auto"
              + " (the default).")
  private String tag = Languages.AUTO;

  @Option(
      names = "--dictionaries",
      paramLabel = "DIR",
      description = "A folder to look for dictionaries in first. May be repeated.")
  private List<Path> roots = new ArrayList<>();

  Language load(Languages languages) {
    return languages.get(tag);
  }

  Transducer morphology() {
    return languages().morphology(tag);
  }

  Languages languages() {
    return new Languages(DictionaryRoots.after(roots));
  }
}
