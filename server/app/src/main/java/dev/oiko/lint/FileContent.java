package dev.oiko.lint;

import dev.oiko.workspace.AtomicFiles;
import dev.oiko.workspace.FileWalk;
import dev.oiko.workspace.Splicer;
import dev.oiko.workspace.TextFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's content, as it was read or after edits. */
public final class FileContent {
  private final FileWalk.Found file;
  private final byte[] bytes;
  private final @Nullable Charset encoding;
  private final String text;

  FileContent(FileWalk.Found file, byte[] bytes, @Nullable Charset encoding) throws IOException {
    this.file = file;
    this.bytes = bytes;
    this.encoding = encoding;
    this.text = TextFiles.decode(bytes, encoding);
  }

  public FileWalk.Found file() {
    return file;
  }

  public byte[] bytes() {
    return bytes;
  }

  public String text() {
    return text;
  }

  /** The content after edits that are in order and apart. Nothing is written. */
  public FileContent edited(List<Splicer.Edit> edits) throws IOException {
    return new FileContent(file, Splicer.apply(bytes, encoding, edits), encoding);
  }

  /** Writes this over the file, unless that is no longer as it was read. */
  public void replace(FileContent original) throws IOException {
    if (!Files.isRegularFile(file.path()) || !Files.isWritable(file.path())) {
      throw new IOException("not fixed: it is not a file that can be written");
    }
    AtomicFiles.replace(file.path(), original.bytes, bytes);
  }
}
