package dev.oiko.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;

/** Writes one JSON value to a string that is safe to print. */
interface JsonText {
  void writeTo(JsonWriter json) throws IOException;

  static String of(JsonText value) {
    StringWriter text = new StringWriter();
    try {
      value.writeTo(new JsonWriter(text));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Printable.json(text.toString());
  }
}
