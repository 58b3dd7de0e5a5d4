package dev.oiko.markup.data;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.markup.comments.Comments;
import dev.oiko.text.ProseCollector;
import java.util.Optional;

/** JSON, with comments or without. The state is the innermost key or bracket that is open. */
public final class Json extends ScannedFormat<Key> {
  // What stands for a key's level.
  private static final int BRACKET = 0;
  private static final int MEMBER = 1;

  private final DataValues values;
  private final CommentStyle commentStyle;

  /** Comments are read in any case, but one is only ever added where they are allowed. */
  public Json(DataValues values, boolean allowsComments) {
    this.values = values;
    this.commentStyle =
        allowsComments
            ? new CommentStyle("//", "", CommentStyle.Place.ANYWHERE)
            : CommentStyle.NONE;
  }

  @Override
  public Key start() {
    return Key.ROOT;
  }

  @Override
  protected Optional<Key> scan(Key before, ProseCollector out) {
    JsonTokens tokens = new JsonTokens(out.source());
    Comments comments = new Comments(out);
    Key key = before;
    for (JsonTokens.Kind kind; (kind = tokens.next()) != JsonTokens.Kind.END; ) {
      int start = tokens.start();
      int end = tokens.end();
      switch (kind) {
        case OPEN -> key = key.nested(BRACKET);
        case CLOSE -> key = key.outside(MEMBER).up();
        case COMMA -> key = key.outside(MEMBER);
        case KEY -> {
          key = key.outside(MEMBER).child(tokens.raw(), MEMBER);
          values.readKey(start, end, out);
        }
        case STRING -> {
          values.read(key, start, end, tokens::decoded, out);
          key = key.after(out.source(), start, end);
        }
        case LINE_COMMENT -> comments.line(start - 2, end);
        case BLOCK_COMMENT -> comments.block(start - 2, start, end);
        case END -> {}
      }
    }
    comments.read();
    return tokens.allClosed() ? Optional.of(key) : Optional.empty();
  }

  @Override
  public CommentStyle commentStyle() {
    return commentStyle;
  }
}
