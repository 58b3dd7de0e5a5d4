package dev.oiko.git.repository;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ConfigConstants;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.util.FS;
import org.eclipse.jgit.util.SystemReader;
import org.jspecify.annotations.Nullable;

/** Opens a Git repository for reading, in a way that runs no program and writes no file. */
final class JGitSetup {
  /**
   * Left to itself, JGit runs {@code git} to find the system's settings, and times the file system
   * by writing probes and saving the result in the home folder.
   */
  private static final class NoSettings extends FileBasedConfig {
    NoSettings(Config parent, FS fs) {
      super(parent, null, fs);
    }

    @Override
    public void load() {}

    @Override
    public void save() {}

    @Override
    public boolean isOutdated() {
      return false;
    }

    @Override
    public @Nullable String getString(String section, String subsection, String name) {
      return section.equals(ConfigConstants.CONFIG_FILESYSTEM_SECTION) ? "1 ms" : null;
    }
  }

  static {
    SystemReader.setInstance(
        new SystemReader.Delegate(SystemReader.getInstance()) {
          @Override
          public FileBasedConfig openSystemConfig(Config parent, FS fs) {
            return new NoSettings(parent, fs);
          }

          @Override
          public FileBasedConfig openUserConfig(Config parent, FS fs) {
            return new NoSettings(parent, fs);
          }

          @Override
          public FileBasedConfig openJGitConfig(Config parent, FS fs) {
            return new NoSettings(parent, fs);
          }
        });
  }

  private JGitSetup() {}

  /** The repository that a folder is in. */
  static Repository around(Path folder) throws IOException {
    FileRepositoryBuilder builder = new FileRepositoryBuilder().findGitDir(folder.toFile());
    if (builder.getGitDir() == null) {
      throw new IOException(folder + " is not in a Git repository");
    }
    Repository repository = builder.build();
    if (repository.isBare()) {
      repository.close();
      throw new IOException(folder + " is in a repository that has no working tree");
    }
    return repository;
  }
}
