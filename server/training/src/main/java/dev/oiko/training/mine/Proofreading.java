package dev.oiko.training.mine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RepositoryNotFoundException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.lib.RepositoryBuilder;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** Finds the commits of a history that say they mend the language, and the files they changed. */
final class Proofreading {
  record ChangedFile(Syntax syntax, String before, String after) {}

  /** The last form is the subject that GitHub proposes for an edit made in the browser. */
  private static final Pattern SUBJECT =
      Pattern.compile(
          "typo|spell|gramm[ae]|proof.?read|copy.?edit|wording|english|apostrophe|plural|sentence"
              + "|(?:missing|extra|wrong|double|duplicate|repeate|redundant)d? (?:word|article|['\"`])"
              + "|\\b(?:minor|small|tiny|little)\\b.*\\b(?:fix|correction|edit|mistake|error)"
              + "|\\beditorial|\\bnits?\\b|\\bdocs? fix|^fix (?:the )?(?:doc|comment)\\w*\\W*(?:#|$)"
              + "|^update \\S+\\.(?:md|mdx|rst|adoc|asciidoc)\\W*(?:#|$)",
          Pattern.CASE_INSENSITIVE);

  /** Larger files are mostly generated, and slow to compare. */
  private static final int MAX_FILE_BYTES = 400_000;

  private Proofreading() {}

  /** Visits the changes up to a commit, the newest first. */
  static void forEachChange(Path gitDirectory, String lastCommit, Consumer<ChangedFile> visitor)
      throws IOException {
    try (Repository repository =
            new RepositoryBuilder().setGitDir(gitDirectory.toFile()).setMustExist(true).build();
        RevWalk history = new RevWalk(repository)) {
      ObjectId last = repository.resolve(lastCommit);
      if (last == null || !history.getObjectReader().has(last)) {
        throw new IOException(gitDirectory + " has no commit " + lastCommit);
      }
      history.markStart(history.parseCommit(last));
      for (RevCommit commit : history) {
        if (commit.getParentCount() == 1 && SUBJECT.matcher(commit.getShortMessage()).find()) {
          forEachFile(commit, history.getObjectReader(), visitor);
        }
        commit.disposeBody();
      }
    } catch (RepositoryNotFoundException e) {
      throw new IOException(gitDirectory + " is not a git directory", e);
    }
  }

  private static void forEachFile(
      RevCommit commit, ObjectReader objects, Consumer<ChangedFile> visitor) throws IOException {
    try (TreeWalk files = new TreeWalk(objects)) {
      files.reset(commit.getParent(0).getTree(), commit.getTree());
      files.setRecursive(true);
      files.setFilter(TreeFilter.ANY_DIFF);
      while (files.next()) {
        Optional<Syntax> syntax = Syntax.of(files.getNameString());
        if (syntax.isPresent() && isFile(files.getRawMode(0)) && isFile(files.getRawMode(1))) {
          visitor.accept(
              new ChangedFile(
                  syntax.get(),
                  text(objects, files.getObjectId(0)),
                  text(objects, files.getObjectId(1))));
        }
      }
    }
  }

  private static boolean isFile(int mode) {
    return (mode & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
  }

  /** Empty for a large file, and so also for one that a clone has left out for its size. */
  private static String text(ObjectReader objects, ObjectId blob) throws IOException {
    try {
      ObjectLoader file = objects.open(blob, Constants.OBJ_BLOB);
      return file.getSize() > MAX_FILE_BYTES ? "" : new String(file.getCachedBytes(), UTF_8);
    } catch (MissingObjectException e) {
      return "";
    }
  }
}
