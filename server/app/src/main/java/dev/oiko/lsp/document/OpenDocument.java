package dev.oiko.lsp.document;

import dev.oiko.check.Document;
import dev.oiko.check.chunks.Unchanged;
import dev.oiko.check.pending.SlowSentence;
import dev.oiko.finding.Severity;
import dev.oiko.git.CommitComments;
import dev.oiko.lsp.client.PositionEncoding;
import dev.oiko.lsp.client.Positions;
import dev.oiko.lsp.workspace.Workspace;
import dev.oiko.markup.Format;
import dev.oiko.markup.registry.Formats;
import dev.oiko.settings.Setup;
import dev.oiko.workspace.FileUris;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.jspecify.annotations.Nullable;

/**
 * One document of the editor. The listener's thread edits it and never waits for a check; any other
 * thread may check it, one at a time.
 */
public final class OpenDocument {

  private final String uri;
  private final String languageId;
  private final Workspace workspace;
  private final PositionEncoding encoding;

  // Changed together, under the lock of this object.
  private volatile DocumentVersion version;
  private Unchanged sinceLastCheck = Unchanged.NOTHING;

  private volatile boolean closed;
  private final AtomicBoolean checkWaiting = new AtomicBoolean();

  /** The offset at which the last edit first changed the text. */
  private volatile int lastEdit;

  /** Whether the slow check has found something that the editor may not have been given. */
  private volatile boolean hasUnshownFindings;

  // Guarded by the lock below.
  private final Object checking = new Object();
  private @Nullable Setup setup;
  private @Nullable Document document;
  private @Nullable CheckedVersion latest;
  private boolean excluded;

  public OpenDocument(TextDocumentItem item, Workspace workspace, PositionEncoding encoding) {
    this.uri = item.getUri();
    // The first id is that of the box for a commit message in VS Code.
    this.languageId =
        "scminput".equals(item.getLanguageId())
            ? "git-commit"
            : Objects.toString(item.getLanguageId(), "");
    this.workspace = workspace;
    this.encoding = encoding;
    this.version = DocumentVersion.opened(item);
  }

  public String uri() {
    return uri;
  }

  public DocumentVersion version() {
    return version;
  }

  /** Whether the document is open, and at that version. */
  @SuppressWarnings("ReferenceEquality")
  public // An editor may use a version's number twice.
  boolean isAt(DocumentVersion wanted) {
    return !closed && version == wanted;
  }

  public synchronized void change(int number, List<TextDocumentContentChangeEvent> changes) {
    DocumentVersion edited = new DocumentVersion(number, version.lines(), -1, 0);
    for (TextDocumentContentChangeEvent change : changes) {
      String text = edited.lines().text();
      int start = 0;
      int end = text.length();
      if (change.getRange() != null) {
        Positions positions = new Positions(edited.lines(), encoding);
        start = positions.offset(change.getRange().getStart());
        end = Math.max(start, positions.offset(change.getRange().getEnd()));
      }
      sinceLastCheck = sinceLastCheck.and(Unchanged.byReplacing(text, start, end));
      lastEdit = firstDifference(text, start, end, change.getText());
      edited = edited.edited(number, start, end, change.getText());
    }
    // Several changes at once, or a whole new text, are not typing.
    boolean typed = changes.size() == 1 && changes.get(0).getRange() != null;
    version = typed ? edited : new DocumentVersion(number, edited.lines(), -1, 0);
  }

  /** Some editors send a whole line, or the whole text, for one key. */
  private static int firstDifference(String text, int start, int end, String replacement) {
    int same = 0;
    while (same < Math.min(end - start, replacement.length())
        && text.charAt(start + same) == replacement.charAt(same)) {
      same++;
    }
    return start + same;
  }

  public void close() {
    closed = true;
  }

  /** Returns whether a call of {@link #checkNewest} must be scheduled; it need not if one waits. */
  public boolean needsScheduling() {
    return !checkWaiting.getAndSet(true);
  }

  /** Gives the newest version's findings to the receiver, unless it is overtaken by another. */
  public void checkNewest(Consumer<CheckedVersion> receiver) {
    synchronized (checking) {
      checkWaiting.set(false);
      check(version).ifPresent(receiver);
    }
  }

  /**
   * The sentences of a version that the slow check has yet to read, from the last edit outward;
   * none, if that is no longer the newest.
   */
  public List<SlowSentence> unreadSentences(DocumentVersion wanted) {
    synchronized (checking) {
      return document == null || !isAt(wanted) ? List.of() : document.unreadSentences(lastEdit);
    }
  }

  /** To be called when one of those sentences has been read, and has a finding. */
  public void noteSlowFinding() {
    hasUnshownFindings = true;
  }

  public boolean hasUnshownFindings() {
    return hasUnshownFindings;
  }

  /**
   * Gives the receiver the newest version's findings again, with all of the slow check's so far.
   */
  public void showSlowFindings(Consumer<CheckedVersion> receiver) {
    synchronized (checking) {
      hasUnshownFindings = false;
      latest = null;
      check(version).ifPresent(receiver);
    }
  }

  /** Answers a question about one version; with nothing, if that is no longer the newest. */
  public <T> Optional<T> ask(
      DocumentVersion wanted, Function<CheckedVersion, Optional<T>> question) {
    synchronized (checking) {
      return check(wanted).flatMap(question);
    }
  }

  private Optional<CheckedVersion> check(DocumentVersion wanted) {
    Setup current = workspace.setupOf(uri);
    Unchanged unchanged;
    synchronized (this) {
      if (!isAt(wanted)) {
        return Optional.empty();
      }
      unchanged = sinceLastCheck;
      int length = wanted.lines().text().length();
      sinceLastCheck = new Unchanged(length, length);
    }
    boolean nowExcluded = workspace.excludes(uri);
    String text = nowExcluded ? "" : wanted.lines().text();
    if (document == null
        || setup == null
        || !setup.checksLike(current)
        || excluded != nowExcluded) {
      Formats formats = current.formats();
      // A buffer that is no file yet is read by nobody but its writer. A cell has the name of its
      // notebook, so only its id tells its format.
      Format<?> format =
          FileUris.toPath(uri)
              .<Format<?>>map(
                  path ->
                      CommitComments.adapt(
                          formats.forFile(languageId, current.checker().file(), text), path, text))
              .or(() -> formats.find(languageId, FileUris.isCell(uri) ? "" : uri, text))
              .orElseGet(formats::plainText);
      Document earlier = document;
      document = new Document(format, current.checker());
      if (earlier != null) {
        document.keepSlowFindingsOf(earlier);
      }
      unchanged = Unchanged.NOTHING;
      latest = null;
    }
    setup = current;
    excluded = nowExcluded;
    if (latest == null || !isAt(latest.version())) {
      latest = null;
      Severity least = current.minSeverityOr(Severity.HINT);
      try {
        document.update(text, excluded ? Unchanged.NOTHING : unchanged);
        latest =
            new CheckedVersion(
                uri,
                wanted,
                current,
                document,
                current.unexcused(text, document.findingsSoFar(() -> !isAt(wanted))).stream()
                    .filter(finding -> finding.severity().compareTo(least) >= 0)
                    .toList(),
                encoding);
      } catch (CancellationException e) {
        return Optional.empty();
      } catch (RuntimeException | VirtualMachineError e) {
        document = null;
        throw e;
      }
    }
    return Optional.of(
        new CheckedVersion(uri, wanted, current, document, latest.findings(), encoding));
  }
}
