/** Spelling and grammar checks for strings. What is not exported may change in any release. */
@SuppressWarnings("requires-automatic") // ONNX Runtime has a module's name, but no descriptor.
module dev.oiko.checker {
  requires static com.google.gson;
  requires static com.microsoft.onnxruntime;
  requires static org.jspecify;
  requires com.google.common;
  requires dev.oiko.fst;
  requires org.apache.commons.codec;
  requires org.apache.lucene.analysis.common;
  requires org.commonmark;
  requires org.commonmark.ext.gfm.tables;
  requires org.jsoup;

  exports dev.oiko.api;
}
