package dev.oiko.lang;

import dev.oiko.fst.FstFormatException;
import dev.oiko.fst.internal.MappedFiles;
import dev.oiko.fst.vfst.Transducer;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * The files of a dictionary that travels in the jar.
 *
 * <p>A dictionary is an uncompressed zip, which the jar holds uncompressed in turn. Its automata
 * are therefore mapped straight out of the jar: nothing is unpacked, so no folder need be writable
 * and no two processes can race. If a repackaged jar has compressed it, it is read onto the heap.
 */
public final class BundledFiles {
  private final String name;
  private final ByteBuffer zip;

  private BundledFiles(String name, ByteBuffer zip) {
    this.name = name;
    this.zip = zip;
  }

  /** The dictionary of a language such as {@code en}. */
  public static BundledFiles open(String language) {
    String name = "dev/oiko/dictionaries/" + language + ".zip";
    URL url = BundledFiles.class.getClassLoader().getResource(name);
    try {
      if (url == null) {
        throw new NoSuchFileException(name, null, "not on the class path");
      }
      ByteBuffer mapped = map(url, name);
      if (mapped != null) {
        return new BundledFiles(name, mapped);
      }
      try (InputStream in = url.openStream()) {
        return new BundledFiles(name, ByteBuffer.wrap(in.readAllBytes()));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable ByteBuffer map(URL url, String name) throws IOException {
    String address = url.toString();
    String inJar = "!/" + name;
    try {
      if (address.startsWith("file:")) {
        return MappedFiles.map(Path.of(new URI(address)));
      } else if (address.startsWith("jar:file:") && address.endsWith(inJar)) {
        URI jar = new URI(address.substring("jar:".length(), address.length() - inJar.length()));
        return StoredZip.find(MappedFiles.map(Path.of(jar)), name);
      }
      return null;
    } catch (URISyntaxException | IllegalArgumentException | NoSuchFileException e) {
      // Some class loaders have addresses of their own, such as a jar within a jar.
      return null;
    }
  }

  /** The content of one file, in place. */
  public ByteBuffer bytes(String file) {
    ByteBuffer content = StoredZip.find(zip, file);
    if (content == null) {
      throw new FstFormatException(
          name, FstFormatException.Problem.DAMAGED, "a file " + file, "none");
    }
    return content;
  }

  public Transducer transducer(String file, Transducer.Kind kind) {
    return Transducer.of(bytes(file), name + "/" + file).require(kind);
  }
}
