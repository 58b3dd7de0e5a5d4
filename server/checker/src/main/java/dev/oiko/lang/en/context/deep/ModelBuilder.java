package dev.oiko.lang.en.context.deep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Makes the folder that {@link DeepModel} opens, out of RoBERTa's files and an adapter. */
public final class ModelBuilder {
  static final String GRAPH = "graph.onnx";
  static final String MISTAKE_COUNTS = "mistake-counts.tsv";
  private static final String ADAPTER = "adapter.safetensors";

  /** The graph has this name in it. */
  private static final String WEIGHTS = "weights.bin";

  private ModelBuilder() {}

  /**
   * Merges and quantises, which takes some seconds and little memory.
   *
   * @param roberta the folder of the publisher's files, which the caller has checked
   * @param target an empty folder
   * @param progress is told the share that is done
   */
  public static void build(Path roberta, Adapter adapter, Path target, DoubleConsumer progress)
      throws IOException {
    for (String name : List.of(Pieces.VOCABULARY, Pieces.MERGES)) {
      MoreFiles.asByteSource(roberta.resolve(name))
          .copyTo(MoreFiles.asByteSink(target.resolve(name)));
    }
    for (String name : List.of(GRAPH, MISTAKE_COUNTS, ADAPTER)) {
      adapter.file(name).copyTo(MoreFiles.asByteSink(target.resolve(name)));
    }
    List<String> recipe =
        adapter.file("recipe.tsv").asCharSource(UTF_8).readLines().stream()
            .filter(row -> !row.startsWith("#"))
            .toList();
    try (Tensors base = new Tensors(roberta.resolve("model.safetensors"));
        Tensors own = new Tensors(target.resolve(ADAPTER));
        FileChannel out = FileChannel.open(target.resolve(WEIGHTS), CREATE_NEW, WRITE)) {
      WeightsWriter writer = new WeightsWriter(base, own, out);
      for (int row = 0; row < recipe.size(); row++) {
        writer.follow(recipe.get(row));
        progress.accept((row + 1.0) / recipe.size());
      }
    }
    Files.delete(target.resolve(ADAPTER));
    NativeLibrary.copyInto(target);
  }
}
