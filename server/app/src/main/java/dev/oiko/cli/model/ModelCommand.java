package dev.oiko.cli.model;

import dev.oiko.cli.terminal.ExitStatus;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.lang.BundledFiles;
import dev.oiko.lang.en.context.deep.DeepModel;
import dev.oiko.lang.en.context.deep.NativeLibrary;
import dev.oiko.lang.en.sentence.WordTable;
import dev.oiko.model.Hub;
import dev.oiko.model.Installer;
import dev.oiko.model.ModelStore;
import dev.oiko.report.Printable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "model",
    description = "Installs or removes the deep model, which finds more mistakes of grammar.")
public final class ModelCommand {
  private final Terminal terminal;

  public ModelCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(description = "Downloads RoBERTa, and makes the deep model of it.")
  void install(
      @Option(
              names = "--from",
              paramLabel = "DIR",
              description =
                  "Use no network, but this folder's model.safetensors, vocab.json and merges.txt.")
          @Nullable Path from)
      throws IOException {
    NativeLibrary.requirePresent();
    ModelStore store = terminal.modelStore();
    Installer installer = installer(store);
    if (!installer.isIntact()) {
      String building = "The model takes " + megabytes(Installer.MODEL_BYTES);
      if (from != null) {
        tell(building + ".");
        installer.installFrom(from);
      } else {
        Hub hub = new Hub(System.getenv());
        long missing = installer.bytesToDownload();
        tell(
            missing == 0
                ? "There is nothing to download. " + building + "."
                : "Downloading "
                    + megabytes(missing)
                    + " from "
                    + hub.name()
                    + ". "
                    + building
                    + " more.");
        installer.install(hub);
      }
    }
    // If it cannot run on this machine, now is the time to hear of it.
    BundledFiles english = BundledFiles.open("en");
    DeepModel.open(store.folder(), english::bytes, new WordTable(english::bytes)).close();
    tell("The deep model is installed in " + store.root());
  }

  @Command(description = "Tells whether the deep model is installed, and exits with 1 if not.")
  int status() throws IOException {
    ModelStore store = terminal.modelStore();
    Installer installer = installer(store);
    boolean isIntact = installer.isIntact();
    String lack = store.isInstalled() ? "damaged" : store.isOutdated() ? "outdated" : "missing";
    terminal.print("state: " + (isIntact ? "installed" : lack) + "\n");
    terminal.print("folder: " + Printable.of(store.root().toString()) + "\n");
    if (isIntact) {
      return ExitStatus.CLEAN;
    }
    terminal.print("download: " + megabytes(installer.bytesToDownload()) + "\n");
    tell("To install it, run 'oiko model install'.");
    return ExitStatus.FINDINGS;
  }

  @Command(description = "Deletes the deep model, and what was downloaded for it.")
  void remove() throws IOException {
    ModelStore store = terminal.modelStore();
    tell(
        (installer(store).remove() ? "Removed the deep model from " : "There is no deep model in ")
            + store.root());
  }

  private Installer installer(ModelStore store) {
    return new Installer(store, new ProgressDisplay(terminal));
  }

  private void tell(String line) throws IOException {
    terminal.tell(Printable.of(line));
  }

  /** A little is not rounded to nothing. */
  private static String megabytes(long bytes) {
    return Math.max(Long.signum(bytes), Math.round(bytes / 1e6)) + " MB";
  }
}
