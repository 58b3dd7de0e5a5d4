package dev.oiko.markup.data;

import dev.oiko.markup.CommentStyle;
import dev.oiko.markup.ScannedFormat;
import dev.oiko.text.ProseCollector;
import java.util.Optional;

/** YAML. The state is the innermost key that is open. */
public final class Yaml extends ScannedFormat<Key> {
  private final DataValues values;

  public Yaml(DataValues values) {
    this.values = values;
  }

  @Override
  public Key start() {
    return Key.ROOT;
  }

  @Override
  protected Optional<Key> scan(Key key, ProseCollector out) {
    return new YamlReader(out, values, key).readAll();
  }

  @Override
  public CommentStyle commentStyle() {
    return new CommentStyle("#", "", CommentStyle.Place.OWN_LINE);
  }
}
