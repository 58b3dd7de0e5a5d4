package dev.oiko.lang.en.context.deep;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonReader;
import dev.oiko.text.Memo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cuts text into RoBERTa's numbered pieces, by byte-pair encoding. It is thread-safe. */
public final class Pieces {
  static final String VOCABULARY = "vocab.json";
  static final String MERGES = "merges.txt";

  static final int START = 0;
  static final int END = 2;
  private static final int UNKNOWN = 3;

  /** No piece reaches across the end of one of these. */
  private static final Pattern RUN =
      Pattern.compile("'(?:s|t|re|ve|m|ll|d)| ?\\p{L}+| ?\\p{N}+| ?[^\\s\\p{L}\\p{N}]+");

  /** The vocabulary writes each byte as a printable character. */
  private static final char[] CHARACTER_OF_BYTE = printableBytes();

  private final Map<String, Integer> numbers;
  private final Map<String, Integer> mergeRanks = new HashMap<>();
  private final Memo<List<Integer>> known = new Memo<>(20_000, this::cut);

  private Pieces(Map<String, Integer> numbers, List<String> merges) {
    this.numbers = numbers;
    merges.forEach(pair -> mergeRanks.put(pair, mergeRanks.size()));
  }

  /** Takes a folder that has the publisher's {@code vocab.json} and {@code merges.txt}. */
  public static Pieces read(Path folder) throws IOException {
    Map<String, Integer> numbers = new HashMap<>();
    try (JsonReader json = new JsonReader(Files.newBufferedReader(folder.resolve(VOCABULARY)))) {
      json.beginObject();
      while (json.hasNext()) {
        numbers.put(json.nextName(), json.nextInt());
      }
    }
    return new Pieces(numbers, Files.readAllLines(folder.resolve(MERGES)));
  }

  private static char[] printableBytes() {
    char[] characters = new char[256];
    char spare = 256;
    for (char b = 0; b < characters.length; b++) {
      boolean printable = (b > ' ' && b <= '~') || (b > 0xA0 && b != 0xAD);
      characters[b] = printable ? b : spare++;
    }
    return characters;
  }

  /** The pieces of a token, with the space before it if it has one. */
  public List<Integer> of(String token) {
    return known.get(token);
  }

  private List<Integer> cut(String token) {
    return RUN.matcher(token)
        .results()
        .map(MatchResult::group)
        .flatMap(run -> merged(run).stream())
        .map(piece -> numbers.getOrDefault(piece, UNKNOWN))
        .toList();
  }

  private List<String> merged(String run) {
    List<String> pieces = new ArrayList<>();
    for (byte b : run.getBytes(UTF_8)) {
      pieces.add(String.valueOf(CHARACTER_OF_BYTE[b & 0xFF]));
    }
    for (int at = firstToMerge(pieces); at >= 0; at = firstToMerge(pieces)) {
      pieces.set(at, pieces.get(at) + pieces.remove(at + 1));
    }
    return pieces;
  }

  /** The index of the pair with the lowest rank, or -1. */
  private int firstToMerge(List<String> pieces) {
    int best = -1;
    int lowest = Integer.MAX_VALUE;
    for (int at = 0; at + 1 < pieces.size(); at++) {
      int rank = mergeRanks.getOrDefault(pieces.get(at) + " " + pieces.get(at + 1), lowest);
      if (rank < lowest) {
        lowest = rank;
        best = at;
      }
    }
    return best;
  }
}
