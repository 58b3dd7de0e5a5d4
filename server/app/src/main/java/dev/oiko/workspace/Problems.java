package dev.oiko.workspace;

import dev.oiko.fst.FstFormatException;
import dev.oiko.fst.vfst.LookupLimitException;
import dev.oiko.lang.registry.UnknownLanguageException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words an exception for the user: one line, with the cause and without a class name. */
public final class Problems {
  private Problems() {}

  /** What went wrong, for a message that names the file itself. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return Objects.toString(e.getMessage(), "cannot be read");
  }

  /** What went wrong, with the file if the exception knows it. */
  public static String describe(Throwable e) {
    if (e instanceof FileSystemException failure) {
      return failure.getFile() + ": " + reason(failure);
    } else if (e instanceof UncheckedIOException && e.getCause() instanceof IOException cause) {
      return describe(cause);
    } else if (e instanceof IOException
        || e instanceof FstFormatException
        || e instanceof LookupLimitException
        || e instanceof UnknownLanguageException) {
      return Objects.toString(e.getMessage(), "input or output failed");
    } else if (e instanceof OutOfMemoryError) {
      return "out of memory; give Java more, for instance with OIKO_JAVA_OPTS=-Xmx4g";
    }
    return "internal error (" + e + "); OIKO_DEBUG=1 shows where";
  }

  /** Prints the stack trace on standard error, if the user has asked for that. */
  public static void traceIfAsked(Throwable e) {
    if (System.getenv("OIKO_DEBUG") != null) {
      e.printStackTrace(System.err);
    }
  }
}
