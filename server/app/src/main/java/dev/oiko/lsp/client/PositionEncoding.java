package dev.oiko.lsp.client;

import java.util.List;
import java.util.stream.Stream;

/** The unit that the client counts columns in. */
public enum PositionEncoding {
  UTF_8("utf-8"),
  UTF_16("utf-16"),
  UTF_32("utf-32");

  public final String id;

  PositionEncoding(String id) {
    this.id = id;
  }

  /** The first of the client's that we know. Every client must know UTF-16. */
  static PositionEncoding negotiate(List<String> offered) {
    return offered.stream()
        .flatMap(id -> Stream.of(values()).filter(encoding -> encoding.id.equals(id)))
        .findFirst()
        .orElse(UTF_16);
  }

  /** The columns that a range of UTF-16 offsets takes. */
  int width(String text, int start, int end) {
    if (this == UTF_16) {
      return end - start;
    }
    int width = 0;
    for (int index = start; index < end; index += Character.charCount(text.codePointAt(index))) {
      width += width(text.codePointAt(index));
    }
    return width;
  }

  /** The offset that is so many columns into a line. Within a character means before it. */
  int offset(String text, int lineStart, int lineEnd, int columns) {
    if (this == UTF_16) {
      int offset = lineStart + Math.min(columns, lineEnd - lineStart);
      return offset > lineStart && text.codePointAt(offset - 1) > Character.MAX_VALUE
          ? offset - 1
          : offset;
    }
    int offset = lineStart;
    for (int left = columns; offset < lineEnd && left >= width(text.codePointAt(offset)); ) {
      left -= width(text.codePointAt(offset));
      offset += Character.charCount(text.codePointAt(offset));
    }
    return offset;
  }

  private int width(int c) {
    return this == UTF_32 || c < 0x80 ? 1 : c < 0x800 ? 2 : c <= Character.MAX_VALUE ? 3 : 4;
  }
}
