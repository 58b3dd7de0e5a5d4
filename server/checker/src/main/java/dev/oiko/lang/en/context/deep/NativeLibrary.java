package dev.oiko.lang.en.context.deep;

import com.google.common.base.Throwables;
import dev.oiko.text.Casing;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * ONNX Runtime's native library, of which the jar holds one platform's.
 *
 * <p>Left alone, ONNX Runtime unpacks it into the temporary folder on each run, where Windows and a
 * killed process leave it behind. So a model's folder gets a copy.
 */
public final class NativeLibrary {
  /** That of the dependency. Another version's copy must not be loaded. */
  public static final String VERSION = "1.20.0";

  /** With this, a user may name a folder that has the library. */
  private static final String PATH_PROPERTY = "onnxruntime.native.path";

  private static final String PLATFORM = platform();
  private static final List<String> FILES =
      List.of(System.mapLibraryName("onnxruntime"), System.mapLibraryName("onnxruntime4j_jni"));

  private static boolean isLoaded;

  /** Java tries to initialise a class only once, and then forgets why it failed. */
  private static @Nullable String failure;

  private NativeLibrary() {}

  /** As ONNX Runtime names it. */
  private static String platform() {
    String system = System.getProperty("os.name");
    String processor = System.getProperty("os.arch");
    return (system.startsWith("Windows")
            ? "win"
            : system.startsWith("Mac") ? "osx" : Casing.lower(system))
        + "-"
        + (processor.equals("amd64") || processor.equals("x86_64") ? "x64" : processor);
  }

  /** Fails if there is no library for this platform. It loads nothing. */
  public static void requirePresent() throws IOException {
    if (System.getProperty(PATH_PROPERTY) == null && resource(FILES.get(0)) == null) {
      throw new IOException(
          "the deep model needs ONNX Runtime, which this package of oiko lacks for "
              + PLATFORM
              + "; use the package for this platform, if there is one");
    }
  }

  private static @Nullable URL resource(String file) {
    return NativeLibrary.class
        .getClassLoader()
        .getResource("ai/onnxruntime/native/" + PLATFORM + "/" + file);
  }

  private static Path copyIn(Path model) {
    return model.resolve("onnxruntime-" + VERSION + "-" + PLATFORM);
  }

  static void copyInto(Path model) throws IOException {
    for (String file : FILES) {
      URL resource = resource(file);
      if (resource != null) {
        try (InputStream in = resource.openStream()) {
          Files.copy(in, Files.createDirectories(copyIn(model)).resolve(file));
        }
      }
    }
  }

  /** Loads the library once for the process: the user's, the model's copy, or else the jar's. */
  static synchronized void load(Path model) throws IOException {
    if (!isLoaded && failure == null) {
      if (System.getProperty(PATH_PROPERTY) == null && Files.isDirectory(copyIn(model))) {
        System.setProperty(PATH_PROPERTY, copyIn(model).toAbsolutePath().toString());
      }
      requirePresent();
      try {
        TaggerSession.environment();
        isLoaded = true;
      } catch (LinkageError e) {
        failure = String.valueOf(Throwables.getRootCause(e).getMessage());
      }
    }
    if (failure != null) {
      throw new IOException(
          "the deep model cannot run here, since ONNX Runtime does not load: "
              + failure
              + " ("
              + needs()
              + ")");
    }
  }

  private static String needs() {
    return PLATFORM.startsWith("win")
        ? "it needs Microsoft's Visual C++ runtime"
        : "it needs a folder that is not mounted noexec, and on Linux glibc, not musl";
  }
}
