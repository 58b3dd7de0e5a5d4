package dev.oiko.lsp;

import static java.util.Objects.requireNonNull;

import dev.oiko.check.Document;
import dev.oiko.check.Finding;
import dev.oiko.check.Unchanged;
import dev.oiko.text.LineIndex;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;

/** One document of the editor: the place where the listener's edits meet the checker's thread. */
final class OpenDocument {
  /** The findings for one version. */
  record Result(String uri, int version, LineIndex lines, List<Finding> findings) {}

  private final String uri;

  // Guarded by this.
  private LineIndex lines;
  private int version;

  /** What the edits that the checker has not yet seen have left alone; null if there are none. */
  private volatile @Nullable Unchanged pending = Unchanged.NOTHING;

  private volatile boolean closed;

  // Used on the checker's thread only.
  private final Document checked;
  private @Nullable Result latest;

  OpenDocument(TextDocumentItem item, Document checked) {
    this.uri = item.getUri();
    this.lines = LineIndex.of(item.getText());
    this.version = item.getVersion();
    this.checked = checked;
  }

  String uri() {
    return uri;
  }

  synchronized int version() {
    return version;
  }

  /** Applies edits. Returns whether a check must be scheduled, which it need not if one waits. */
  synchronized boolean change(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    Unchanged before = pending;
    int length = lines.text().length();
    Unchanged unchanged = before != null ? before : new Unchanged(length, length);
    for (TextDocumentContentChangeEvent change : changes) {
      int start = 0;
      int end = lines.text().length();
      if (change.getRange() != null) {
        start = Protocol.offset(lines, change.getRange().getStart());
        end = Math.max(start, Protocol.offset(lines, change.getRange().getEnd()));
      }
      unchanged = unchanged.and(Unchanged.byReplacing(lines.text(), start, end));
      lines = lines.replace(start, end, change.getText());
    }
    version = newVersion;
    pending = unchanged;
    return before == null;
  }

  void close() {
    closed = true;
  }

  /** Checks the newest version. Gives up, with no result, as soon as there is a newer one. */
  Optional<Result> check() {
    LineIndex seenLines;
    int seenVersion;
    Unchanged unchanged;
    synchronized (this) {
      seenLines = lines;
      seenVersion = version;
      unchanged = requireNonNull(pending);
      pending = null;
    }
    checked.update(seenLines.text(), unchanged);
    try {
      latest = new Result(uri, seenVersion, seenLines, checked.findings(this::isStale));
    } catch (CancellationException e) {
      return Optional.empty();
    }
    return isStale() ? Optional.empty() : Optional.of(latest);
  }

  /** The last result, if it is for that version. */
  Optional<Result> resultFor(int wanted) {
    return Optional.ofNullable(latest).filter(result -> result.version == wanted);
  }

  private boolean isStale() {
    return closed || pending != null;
  }
}
