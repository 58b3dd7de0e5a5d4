package dev.oiko.model;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.oiko.lang.en.context.deep.Adapter;
import dev.oiko.lang.en.context.deep.ModelBuilder;
import dev.oiko.workspace.Problems;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Installs and removes the deep model. A model is built aside and then renamed, so a failure or a
 * kill leaves what was there. Processes take turns, by a lock. Files that are not ours are left
 * alone.
 */
public final class Installer {
  /** About what a model's folder takes. */
  public static final long MODEL_BYTES = 150_000_000;

  private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
  private static final String UNFINISHED = "deep-partial";
  private static final String DISCARDED = "deep-discarded";

  private final ModelStore store;
  private final Progress progress;

  /** Gives the folder of the publisher's files, all of them checked. */
  private interface Source {
    Path get() throws IOException;
  }

  public Installer(ModelStore store, Progress progress) {
    this.store = store;
    this.progress = progress;
  }

  /** Whether the model is installed and undamaged. This reads all of it. */
  public boolean isIntact() throws IOException {
    return Seal.isIntact(store.folder());
  }

  /** How much an installation has yet to download, if what it has kept is undamaged. */
  public long bytesToDownload() {
    return Downloader.missingBytes(Roberta.FILES, store.downloads());
  }

  public void install(Hub hub) throws IOException {
    Downloader downloader = new Downloader(hub, FIRST_PAUSE, progress);
    installUnlessDone(
        () -> {
          downloader.fetch(Roberta.PATH, Roberta.FILES, Files.createDirectories(store.downloads()));
          return store.downloads();
        });
  }

  /** Takes a folder with the publisher's files, which are only read. */
  public void installFrom(Path folder) throws IOException {
    for (PublishedFile file : Roberta.FILES) {
      Optional<String> difference = file.difference(folder.resolve(file.name()));
      if (difference.isPresent()) {
        throw new IOException(
            "%s is not that of roberta-base at %s: %s"
                .formatted(folder.resolve(file.name()), Roberta.REVISION, difference.get()));
      }
    }
    installUnlessDone(() -> folder);
  }

  private void installUnlessDone(Source roberta) throws IOException {
    try (FileChannel lock = openLock()) {
      acquire(lock);
      if (!isIntact()) {
        build(roberta.get());
        discardOldModels();
      }
    }
  }

  private void build(Path roberta) throws IOException {
    Path unfinished = store.root().resolve(UNFINISHED);
    delete(unfinished);
    try {
      ModelBuilder.build(
          roberta,
          Adapter.BUNDLED,
          Files.createDirectory(unfinished),
          share -> progress.at("building", share));
      Seal.put(unfinished);
      discard(store.folder());
      Files.move(unfinished, store.folder(), ATOMIC_MOVE);
    } catch (IOException e) {
      throw new IOException(
          "cannot build the model in " + store.root() + ": " + Problems.describe(e), e);
    } finally {
      delete(unfinished);
    }
  }

  /**
   * The one before this stays, since an editor and the command line are seldom upgraded together.
   */
  private void discardOldModels() throws IOException {
    List<Path> others = new ArrayList<>(store.models());
    others.remove(store.folder());
    others.sort(Comparator.comparingLong(folder -> -folder.toFile().lastModified()));
    for (Path old : others.stream().skip(1).toList()) {
      try {
        discard(old);
      } catch (FileSystemException e) {
        progress.note("an old model stays: " + Problems.describe(e));
      }
    }
  }

  /** Removes every version's model, and the downloads. It returns whether there were any. */
  public boolean remove() throws IOException {
    String ours = "(deep|roberta-base)-" + ModelStore.VERSION + "|" + UNFINISHED + "|" + DISCARDED;
    if (store.named(ours).isEmpty()) {
      return false;
    }
    try (FileChannel lock = openLock()) {
      acquire(lock);
      for (Path folder : store.named(ours)) {
        discard(folder);
      }
    }
    return true;
  }

  /** The file stays for good: were it deleted, two processes could each lock one of that name. */
  private FileChannel openLock() throws IOException {
    try {
      if (!Files.isDirectory(store.root())) {
        Files.createDirectories(store.root());
      }
    } catch (FileAlreadyExistsException e) {
      throw new FileSystemException(e.getFile(), null, "not a folder");
    }
    return FileChannel.open(store.root().resolve("deep.lock"), CREATE, WRITE);
  }

  private void acquire(FileChannel lock) throws IOException {
    if (lock.tryLock() == null) {
      progress.note("waiting for another process that is changing " + store.root());
      lock.lock();
    }
  }

  /** Renames the folder first, so that a kill cannot leave half of it under its name. */
  private void discard(Path folder) throws IOException {
    Path discarded = store.root().resolve(DISCARDED);
    delete(discarded);
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      Files.move(folder, discarded, ATOMIC_MOVE);
      delete(discarded);
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      MoreFiles.deleteRecursively(folder, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }
}
