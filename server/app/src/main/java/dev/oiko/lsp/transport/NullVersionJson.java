package dev.oiko.lsp.transport;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import org.eclipse.lsp4j.WorkspaceFullDocumentDiagnosticReport;
import org.eclipse.lsp4j.WorkspaceUnchangedDocumentDiagnosticReport;
import org.jspecify.annotations.Nullable;

/** A report on a file that is not open must say {@code "version": null}, which Gson leaves out. */
public final class NullVersionJson implements TypeAdapterFactory {
  @Override
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    if (type.getRawType() != WorkspaceFullDocumentDiagnosticReport.class
        && type.getRawType() != WorkspaceUnchangedDocumentDiagnosticReport.class) {
      return null;
    }
    TypeAdapter<T> standard = gson.getDelegateAdapter(this, type);
    return new TypeAdapter<>() {
      @Override
      public T read(JsonReader in) throws IOException {
        return standard.read(in);
      }

      @Override
      public void write(JsonWriter out, T report) throws IOException {
        StringWriter text = new StringWriter();
        standard.write(gson.newJsonWriter(text), report);
        out.jsonValue("{\"version\":null," + text.toString().substring(1));
      }
    };
  }
}
