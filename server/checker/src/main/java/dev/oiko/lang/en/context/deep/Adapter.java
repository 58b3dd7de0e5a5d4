package dev.oiko.lang.en.context.deep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Our own part of the deep model: the files that {@code export.py} writes. */
public final class Adapter {
  /** The one that travels in the jar. */
  public static final Adapter BUNDLED = new Adapter(null);

  private static final String RESOURCES = "dev/oiko/dictionaries/deep/";

  private final @Nullable Path folder;

  private Adapter(@Nullable Path folder) {
    this.folder = folder;
  }

  public static Adapter in(Path folder) {
    return new Adapter(folder);
  }

  /** A short checksum of the other files. */
  public String version() throws IOException {
    return file("version.txt").asCharSource(UTF_8).read().strip();
  }

  ByteSource file(String name) throws IOException {
    if (folder != null) {
      return MoreFiles.asByteSource(folder.resolve(name));
    }
    URL url = Adapter.class.getClassLoader().getResource(RESOURCES + name);
    if (url == null) {
      throw new IOException("this build of oiko lacks " + RESOURCES + name);
    }
    return Resources.asByteSource(url);
  }
}
