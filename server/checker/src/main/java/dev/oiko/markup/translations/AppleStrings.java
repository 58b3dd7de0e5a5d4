package dev.oiko.markup.translations;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.NoState;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.data.MessageProse;
import dev.oiko.markup.scan.Backslashes;
import dev.oiko.markup.scan.Closers;
import dev.oiko.text.EmbeddedText;
import dev.oiko.text.ProseCollector;
import java.util.Optional;

/** Apple's {@code .strings}: the value of each {@code "key" = "value";}. */
public final class AppleStrings extends ScannedFormat<NoState> {
  @Override
  public NoState start() {
    return NoState.NONE;
  }

  @Override
  protected Optional<NoState> scan(NoState state, ProseCollector out) {
    String source = out.source();
    Closers closers = new Closers(source);
    boolean afterEquals = false;
    for (int at = 0; at < source.length(); ) {
      int start = at;
      char c = source.charAt(at++);
      if (source.startsWith("//", start) || source.startsWith("/*", start)) {
        at = source.charAt(at) == '/' ? closers.lineEnd(at) : closers.after("*/", at + 1);
        out.comment(start, at);
      } else if (c == '"') {
        int end = Backslashes.closer(source, '"', at, source.length());
        if (end == source.length()) {
          closers.leaveOpen();
        }
        if (afterEquals && !out.isDiscarding()) {
          EmbeddedText value = new EmbeddedText(source, Backslashes.IN_QUOTES);
          MessageProse.read(Backslashes.decode(source, at, end, value), out);
        }
        afterEquals = false;
        at = end + 1;
      } else if (c > ' ') {
        afterEquals = c == '=';
      }
    }
    return closers.allClosed() ? Optional.of(state) : Optional.empty();
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("//", "", CommentStyle.Place.ANYWHERE);
  }
}
