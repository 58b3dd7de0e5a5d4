package dev.oiko.cli.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.oiko.cli.language.DictCommand;
import dev.oiko.cli.terminal.Keyboard;
import dev.oiko.cli.terminal.Terminal;
import dev.oiko.settings.SettingsPaths;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "init",
    description =
        "Sets a project up: settings, other checkers' words, a baseline and CI. It overwrites nothing.")
public final class InitCommand implements Callable<Integer> {
  private static final String SCHEMA = ".oiko.schema.json";
  private static final String BASELINE = ".oiko-baseline";

  private static final String SETTINGS =
      """
      {
        "$schema": "./.oiko.schema.json",
        "version": 1,
        "language": "auto"
      }
      """;

  private static final String RECIPES =
      """
      In CI, run this in the project's root:

        oiko check%s

      For pre-commit, put this under "repos:" in .pre-commit-config.yaml, with the
      address and a commit of oiko's repository:

        - repo: OIKO_URL
          rev: COMMIT
          hooks:
            - id: oiko
              args: [--staged]
            - id: oiko-commit-msg
      """;

  private final Terminal terminal;

  @Option(
      names = "--baseline",
      description = "Record today's findings in .oiko-baseline, without asking.")
  private boolean wantsBaseline;

  public InitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path here = Path.of("").toAbsolutePath();
    Path root = SettingsPaths.guessRoot(here);
    Path folder = here.relativize(root);
    boolean isNew = create(folder.resolve(".oiko.json"), SETTINGS.getBytes(UTF_8));
    if (isNew) {
      try (InputStream schema =
          InitCommand.class.getResourceAsStream("/dev/oiko/oiko.schema.json")) {
        create(folder.resolve(SCHEMA), requireNonNull(schema).readAllBytes());
      }
    }
    int status = new DictCommand(terminal).importProject(root, isNew);
    Path baseline = folder.resolve(BASELINE);
    if (!isKept(baseline)) {
      if (wantsBaseline || agreesToBaseline()) {
        status =
            Math.max(
                status,
                CheckCommand.writingBaseline(terminal, folder.resolve("."), baseline).call());
      } else {
        terminal.tell(
            "To hide today's findings and hear only of new ones, run: oiko init --baseline");
      }
    }
    terminal.tell(
        terminal.modelStore().isInstalled()
            ? "To find more mistakes of grammar, run: oiko check --deep"
            : "To find more mistakes of grammar, get the deep model (a download of 500 MB): oiko model install");
    terminal.tell("");
    terminal.print(RECIPES.formatted(Files.exists(baseline) ? " --baseline " + BASELINE : ""));
    return status;
  }

  private boolean agreesToBaseline() throws IOException {
    if (!terminal.hasKeyboard() || !terminal.showsProgress()) {
      return false;
    }
    try (Keyboard keyboard = new Keyboard(terminal)) {
      return keyboard
          .answer("Record today's findings, so as to hear only of new ones? [y/N] ")
          .orElse("")
          .matches("(?i)y(es)?");
    }
  }

  /** Returns whether the file is new. */
  private boolean create(Path file, byte[] content) throws IOException {
    if (isKept(file)) {
      return false;
    }
    Files.write(file, content, StandardOpenOption.CREATE_NEW);
    terminal.tell("Wrote " + file + ".");
    return true;
  }

  private boolean isKept(Path file) throws IOException {
    boolean exists = Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    if (exists) {
      terminal.tell("Left " + file + " as it is.");
    }
    return exists;
  }
}
