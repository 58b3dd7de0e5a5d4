package dev.oiko.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.oiko.testing.Programs;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeovimIT {
  @Test
  void underlinesATypoAsItIsTypedAndFixesIt(@TempDir Path folder) throws Exception {
    Programs.require("nvim", "neovim");
    Path file = Files.writeString(folder.resolve("note.md"), "😀 We\n");
    Path script = Path.of(getClass().getResource("/neovim.lua").toURI());
    ProcessBuilder nvim =
        Programs.command("nvim", "--headless", "--clean", "-n", file, "-S", script, "-c", "cquit");
    nvim.environment().put("OIKO", Programs.ROOT.resolve("oiko").toString());
    nvim.environment().put("XDG_CACHE_HOME", folder.toString());
    Programs.Result result = Programs.run(nvim, "");
    assertEquals(0, result.status(), result.err());
    assertEquals("😀 We receive it.\n", Files.readString(file));
  }
}
