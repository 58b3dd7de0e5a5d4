package dev.oiko.markup;

import dev.oiko.text.ProseCollector;

/** Text without markup. Blank lines part paragraphs, and backticks set off code. */
public final class PlainText implements Format<Boolean> {
  @Override
  public Boolean start() {
    return true;
  }

  @Override
  public Boolean cut(Lines lines, Boolean state) {
    lines.skipWhile(line -> !line.isBlank());
    lines.skipWhile(String::isBlank);
    return state;
  }

  @Override
  public void read(Boolean state, ProseCollector out) {
    String source = out.source();
    int start = 0;
    for (int open = source.indexOf('`'); open >= 0; open = source.indexOf('`', start)) {
      int code = open;
      while (source.startsWith("`", code)) {
        code++;
      }
      int close = source.indexOf(source.substring(open, code), code);
      if (close < 0) {
        break;
      }
      out.text(start, open);
      start = close + code - open;
      out.opaque(open, start);
    }
    out.text(start, source.length());
  }
}
