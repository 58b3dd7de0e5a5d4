package dev.oiko.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.oiko.testing.Programs;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real editors, set up with the very snippets that the manual shows. */
class EditorsIT {
  @TempDir Path project;
  @TempDir Path home;

  @ParameterizedTest
  @CsvSource({"0.7, note.md, ''", "0.7, note.py, '# '", "0.11, note.md, ''", "0.11, note.py, '# '"})
  void neovim(String since, String name, String opening) throws Exception {
    String versions = since.equals("0.7") ? "NVIM v0\\.([7-9]|10)\\." : "NVIM v(?!0\\.(\\d|10)\\.)";
    Path nvim = null;
    for (Path candidate : Programs.onPath("nvim")) {
      if (Pattern.compile(versions)
          .matcher(Programs.output("", candidate, "--version"))
          .lookingAt()) {
        nvim = candidate;
      }
    }
    Programs.need(nvim != null, "an nvim for the snippet from " + since, "neovim");
    Path file = Files.writeString(project.resolve(name), opening + "😀 We\n");
    drive(
        file,
        opening,
        nvim,
        "--headless",
        "--clean",
        "-n",
        "-u",
        snippet("neovim " + since, "init.lua"),
        file,
        "-S",
        resource("neovim.lua"),
        "-c",
        "cquit");
  }

  @ParameterizedTest
  @CsvSource({"note.md, ''", "note.rs, '// '"})
  void helix(String name, String opening) throws Exception {
    Programs.require("hx", "helix");
    Programs.require("tmux", "tmux");
    Files.createDirectory(home.resolve("helix"));
    snippet("helix", "helix/languages.toml");
    Path file =
        Files.writeString(project.resolve(name), opening + "😀 We recieve it by prioriti\n");
    drive(file, opening, "bash", resource("helix.sh"), file);
  }

  @ParameterizedTest
  @CsvSource({
    "eglot, note.txt, ''",
    "eglot, note.el, ';; '",
    "lsp-mode, note.txt, ''",
    "lsp-mode, note.el, ';; '"
  })
  void emacs(String client, String name, String opening) throws Exception {
    Programs.require("emacs", "emacs-nox");
    Programs.Result found =
        Programs.run(
            Programs.command(
                "emacs",
                "--batch",
                "-f",
                "package-initialize",
                "--eval",
                "(require '" + client + ")"),
            "");
    Programs.need(found.status() == 0, client, "elpa-" + client);
    Programs.output("", "git", "init", "-q", project);
    Path file =
        Files.writeString(project.resolve(name), opening + "😀 We recieve it by prioriti\n");
    drive(
        file,
        opening,
        "env",
        "FILE=" + name,
        "CLIENT=" + client,
        "emacs",
        "--batch",
        "-f",
        "package-initialize",
        "-l",
        snippet(client, "init.el"),
        "-l",
        resource("emacs.el"));
  }

  private void drive(Path file, String opening, Object... command) throws Exception {
    ProcessBuilder editor = Programs.command(command).directory(project.toFile());
    editor
        .environment()
        .merge("PATH", "", (path, unused) -> Programs.ROOT + File.pathSeparator + path);
    Stream.of("HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME")
        .forEach(name -> editor.environment().put(name, home.toString()));
    Programs.Result result = Programs.run(editor, "");
    assertEquals(0, result.status(), result.err());
    assertEquals(opening + "😀 We receive it by prioriti\n", Files.readString(file));
    assertEquals("prioriti\n", Files.readString(project.resolve(".oiko-words.txt")));
  }

  private Path snippet(String name, String fileName) throws Exception {
    String manual = Files.readString(Programs.ROOT.resolve("docs/editors.md"));
    Matcher snippet =
        Pattern.compile("(?s)<!-- tested: " + name + " -->\\s+```\\w+(.*?)```").matcher(manual);
    assertTrue(snippet.find());
    return Files.writeString(home.resolve(fileName), snippet.group(1));
  }

  private Path resource(String name) throws Exception {
    return Path.of(getClass().getResource("/" + name).toURI());
  }
}
