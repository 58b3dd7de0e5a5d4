package dev.oiko.settings;

import dev.oiko.spelling.WordList;
import dev.oiko.text.LineIndex;
import dev.oiko.workspace.Problems;
import dev.oiko.workspace.TextFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A word list: a word a line, with {@code #} comments. */
public final class WordFile {
  private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)#");
  private static final Pattern WORD =
      Pattern.compile("[^\\s#\\p{Cc}\\p{Z}][^\\s\\p{Cc}\\p{Z}]{0,199}");

  private WordFile() {}

  static List<String> parse(String text) {
    return text.lines()
        .map(line -> (line.indexOf('#') < 0 ? line : COMMENT.split(line, 2)[0]).strip())
        .filter(word -> !word.isEmpty())
        .toList();
  }

  /** Whether a line with this text would list just this word. */
  public static boolean canHold(String word) {
    return WORD.matcher(word).matches();
  }

  /**
   * Appends the words that the list lacks, and returns how many those were. No byte that is there
   * is written again, so nothing is lost to a crash or to another program that writes meanwhile.
   */
  public static synchronized int add(SettingsPaths.Target list, Collection<String> words)
      throws IOException {
    list.prepare();
    try (FileChannel reader =
            FileChannel.open(
                list.file(),
                StandardOpenOption.CREATE,
                StandardOpenOption.READ,
                StandardOpenOption.WRITE);
        FileChannel appender = FileChannel.open(list.file(), StandardOpenOption.APPEND)) {
      // Other servers wait here. The lock ends with its channel.
      appender.lock(Long.MAX_VALUE - 1, 1, false);
      byte[] bytes = Channels.newInputStream(reader).readAllBytes();
      String text = TextFiles.decode(bytes, null);
      Set<String> known =
          parse(text).stream()
              .map(WordList::normalize)
              .collect(Collectors.toCollection(HashSet::new));
      List<String> added = new ArrayList<>(words.stream().map(WordList::normalize).toList());
      added.removeIf(word -> !known.add(word));
      if (!added.isEmpty()) {
        String newline = LineIndex.newlineOf(text);
        boolean ended = text.isEmpty() || text.endsWith("\n") || text.endsWith("\r");
        String lines = (ended ? "" : newline) + String.join(newline, added) + newline;
        append(appender, lines.getBytes(TextFiles.charsetOf(bytes, null)));
      }
      return added.size();
    } catch (IOException e) {
      throw new FileSystemException(list.file().toString(), null, Problems.reason(e));
    }
  }

  private static void append(FileChannel file, byte[] lines) throws IOException {
    long size = file.size();
    try {
      for (ByteBuffer rest = ByteBuffer.wrap(lines); rest.hasRemaining(); ) {
        file.write(rest);
      }
    } catch (IOException e) {
      // A full disk must not leave half a word.
      file.truncate(size);
      throw e;
    }
  }
}
