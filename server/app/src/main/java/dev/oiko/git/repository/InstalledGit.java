package dev.oiko.git.repository;

import dev.oiko.git.repository.GitProgram.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;

/** A repository as the installed {@code git} sees it. */
final class InstalledGit implements GitRepository {
  /** The modes of regular files start so. */
  private static final String FILE_MODE = "100";

  private final GitProgram git;
  private final Path root;
  private final Path excludeFile;
  private final GitSettings settings;

  InstalledGit(GitProgram git) throws IOException {
    Output places = git.run("rev-parse", "--show-toplevel", "--git-path", "info/exclude");
    if (places.error().contains("not a git repository (or any")) {
      throw new IOException(git.folder() + " is not in a Git repository");
    } else if (places.status() != 0) {
      throw places.failure();
    }
    List<String> lines = places.text().lines().toList();
    if (lines.size() != 2) {
      throw new IOException("cannot tell where the working tree of " + git.folder() + " is");
    }
    this.git = git;
    this.root = Path.of(lines.get(0)).toRealPath();
    this.excludeFile = git.folder().toRealPath().resolve(lines.get(1));
    this.settings = GitSettings.read(git);
  }

  @Override
  public Path root() {
    return root;
  }

  @Override
  public GitSettings settings() {
    return settings;
  }

  @Override
  public Path excludeFile() {
    return excludeFile;
  }

  @Override
  public NavigableSet<String> tracked() throws IOException {
    return new TreeSet<>(checked(git.run("ls-files", "-z", "--full-name", "--", ":/")).fields());
  }

  @Override
  public boolean isRevision(String text) throws IOException {
    return resolve(text).isPresent();
  }

  private Optional<String> resolve(String revision) throws IOException {
    return revision.startsWith("-")
        ? Optional.empty()
        : Optional.of(git.run("rev-parse", "--verify", "--quiet", revision))
            .filter(output -> output.status() == 0)
            .map(Output::line);
  }

  @Override
  public Diff diffSince(String revision) throws IOException {
    return diff(List.of(base(revision)));
  }

  @Override
  public Diff diffStaged() throws IOException {
    return diff(List.of("--cached", base(Revisions.HEAD)));
  }

  /** The commit or the tree to compare with. */
  private String base(String revision) throws IOException {
    Optional<String> head = resolve(Revisions.HEAD);
    if (revision.equals(Revisions.HEAD)) {
      return head.isPresent() ? head.get() : emptyTree();
    }
    Optional<String> single = resolve(revision);
    String other = single.isPresent() ? single.get() : startOfRange(revision, head);
    if (resolve(other + "^{commit}").isEmpty()) {
      return resolve(other + "^{tree}").orElseThrow(() -> Revisions.unknown(revision));
    } else if (head.isEmpty()) {
      return emptyTree();
    }
    Output shared = git.run("merge-base", head.get(), other);
    if (shared.status() == 1 && shared.error().isEmpty()) {
      throw Revisions.unrelated(revision);
    }
    return checked(shared).line();
  }

  /** What a range such as {@code main...HEAD} leaves out. */
  private String startOfRange(String range, Optional<String> head) throws IOException {
    Output ends = git.run("rev-parse", range.startsWith("-") ? "" : range, "--");
    List<String> ids = ends.status() == 0 ? ends.text().lines().toList() : List.of();
    Optional<String> start = ids.stream().filter(id -> id.startsWith("^")).findFirst();
    if (start.isEmpty()) {
      throw Revisions.unknown(range);
    } else if (!resolve(ids.get(0) + "^{commit}").equals(head)) {
      throw new IOException("the range '" + range + "' must end at HEAD, which is checked out");
    }
    return start.get().substring(1);
  }

  private String emptyTree() throws IOException {
    return git.require("hash-object", "-t", "tree", "--stdin").line();
  }

  private Diff diff(List<String> against) throws IOException {
    Output output = diffIndex("-M", against);
    if (output.status() != 0 && isPartial()) {
      // Finding what was renamed and edited takes the old contents, which may not be here.
      output = diffIndex("-M100%", against);
    }
    Diff diff = new Diff(new TreeMap<>(), new TreeMap<>(), true);
    for (Iterator<String> fields = checked(output).fields().iterator(); fields.hasNext(); ) {
      // :<old mode> <new mode> <old blob> <new blob> <status>, and then one name or two.
      String[] entry = fields.next().substring(1).split(" ", -1);
      char status = entry[4].charAt(0);
      String name = fields.next();
      name = status == 'R' ? fields.next() : name;
      String earlier = entry[0].startsWith(FILE_MODE) ? entry[2] : null;
      if (status == 'U') {
        diff.changed().put(name, new Change(earlier, null));
      } else if (entry[1].startsWith(FILE_MODE)) {
        diff.changed().put(name, new Change(earlier, entry[3]));
      } else if (status == 'D' && earlier != null) {
        diff.removed().put(name, earlier);
      }
    }
    return diff;
  }

  private Output diffIndex(String renames, List<String> against) throws IOException {
    List<String> arguments = withoutFilters();
    arguments.addAll(List.of("diff-index", "-z", "--raw", "--ignore-submodules=all", renames));
    arguments.addAll(against);
    arguments.add("--");
    return git.run(arguments, Integer.MAX_VALUE);
  }

  /** The options that keep Git from running a filter when it looks at a file on the disk. */
  private List<String> withoutFilters() throws IOException {
    List<String> options = new ArrayList<>();
    for (String key : settings.values().keySet()) {
      if (key.startsWith("filter.")) {
        // Any other name might not survive the way through an option, and would stay in force.
        if (!key.matches("[\\w .+/:@-]++")) {
          throw new IOException("cannot turn off Git's filter '" + key + "', so git is not run");
        }
        options.addAll(List.of("-c", key + "="));
      }
    }
    return options;
  }

  @Override
  public byte[] blob(String id, int maxBytes) throws IOException {
    return checked(git.run(List.of("cat-file", "blob", id), maxBytes)).bytes();
  }

  private Output checked(Output output) throws IOException {
    if (output.status() == 0) {
      return output;
    } else if (isPartial()) {
      throw new IOException(
          "this partial clone lacks an earlier version, and oiko fetches nothing;"
              + " run 'git diff' against the same revision first, or clone without --filter",
          output.failure());
    }
    throw output.failure();
  }

  private boolean isPartial() {
    return settings.values().keySet().stream()
        .anyMatch(key -> key.endsWith(".promisor") || key.equals("extensions.partialclone"));
  }

  @Override
  public void close() {}
}
