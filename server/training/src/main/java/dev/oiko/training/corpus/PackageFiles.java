package dev.oiko.training.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.oiko.check.chunks.Chunks;
import dev.oiko.check.chunks.Unchanged;
import dev.oiko.markup.registry.Formats;
import dev.oiko.markup.source.SourceCode;
import dev.oiko.text.ProseCollector;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The files of an unpacked package that the checker can read, read as the checker reads them. */
final class PackageFiles {
  private static final int MAX_FILE_BYTES = 1 << 20;

  /** Translations, other projects' code, and files that nobody wrote to be read. */
  private static final Pattern SKIPPED =
      Pattern.compile(
          "(?i)/(_sources|_static|_modules|testdata|vendor|third.?party|locales?|i18n|src-html|class-use)/"
              + "|node_modules/.*/node_modules/|\\.min\\.|\\.pb\\.|genindex|searchindex"
              + "|\\.(svg|xml|json|map|pot?|ipynb)(\\.gz)?$");

  private static final Formats FORMATS = new Formats(SourceCode.Options.DEFAULT);

  private PackageFiles() {}

  /** The files in a fixed but mixed order, so that the first few stand for all. */
  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> files =
          all.filter(file -> FORMATS.knowsName(plainName(file)))
              .filter(file -> !SKIPPED.matcher("/" + folder.relativize(file)).find())
              .filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS))
              .sorted()
              .collect(Collectors.toCollection(ArrayList::new));
      Collections.shuffle(files, new Random(1));
      return files;
    }
  }

  /** Passes on the content of each of a file's chunks, and returns how many characters it has. */
  static int read(Path file, Consumer<ProseCollector> reader) throws IOException {
    String text;
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      text = new String(in.readNBytes(MAX_FILE_BYTES), UTF_8);
    }
    Chunks<?, Object> chunks = new Chunks<>(FORMATS.find("", plainName(file), text).orElseThrow());
    chunks.update(text, Unchanged.NOTHING);
    chunks.forEach(chunk -> reader.accept(chunk.read()));
    return text.length();
  }

  private static String plainName(Path file) {
    String path = file.toString();
    return path.endsWith(".gz") ? path.substring(0, path.length() - ".gz".length()) : path;
  }
}
