package dev.oiko.bench.accuracy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The program behind the script {@code accuracy}. */
public final class Scores {
  private Scores() {}

  /** Takes the launcher, the folder that the peers are in, and then the script's arguments. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Path launcher = Path.of(args[0]).toAbsolutePath();
    Path work = Path.of(args[1]).toAbsolutePath();
    if (args[2].equals("repositories")) {
      new RepositoryScore(Path.of(args[3]), Path.of(args[4]))
          .print(List.of(Tool.oiko(launcher, "warning"), Tool.typos(work)));
      return;
    }
    Set<Mend> mends = new LinkedHashSet<>();
    for (String clone : List.of(args).subList(3, args.length)) {
      mends.addAll(History.mendsOf(Path.of(clone)));
    }
    new FixScore(List.copyOf(mends), Files.createTempDirectory(work, "paragraphs"))
        .print(
            List.of(
                Tool.oiko(launcher, "warning"),
                Tool.oiko(launcher, "info"),
                Tool.deepOiko(launcher),
                Tool.languageTool(work),
                Tool.cspell(work),
                Tool.typos(work)));
  }
}
