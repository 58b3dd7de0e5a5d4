package dev.oiko.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Between paths and the URIs of editors. */
public final class FileUris {
  private static final String CELL = "vscode-notebook-cell:";

  private FileUris() {}

  /** The file that a document is in: its own, or for a cell that of its notebook. */
  public static Optional<Path> holder(String uri) {
    return toPath(
        isCell(uri) ? "file:" + uri.substring(CELL.length()).replaceFirst("#.*", "") : uri);
  }

  public static boolean isCell(String uri) {
    return uri.startsWith(CELL);
  }

  /** The path of a {@code file:} URI, also if an editor has left spaces or brackets unescaped. */
  public static Optional<Path> toPath(@Nullable String uri) {
    if (uri == null || !uri.regionMatches(true, 0, "file:", 0, 5)) {
      return Optional.empty();
    }
    try {
      String decoded = URLDecoder.decode(uri.substring(5).replace("+", "%2B"), UTF_8);
      String path = decoded.replaceFirst("^//(?:localhost)?(?=/|$)", "");
      boolean hasDrive = File.separatorChar == '\\' && path.matches("/[A-Za-z]:.*");
      return Optional.of(Path.of(hasDrive ? path.substring(1) : path).normalize())
          .filter(Path::isAbsolute);
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }
}
