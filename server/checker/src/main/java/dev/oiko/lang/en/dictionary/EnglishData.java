package dev.oiko.lang.en.dictionary;

import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.vfst.Transducer;
import java.nio.ByteBuffer;
import java.util.function.Function;

/**
 * The automata of English. They are immutable, and shared by all dialects.
 *
 * @param files the content of any of its files, by name
 */
public record EnglishData(
    Transducer words,
    Transducer errors,
    Transducer dialects,
    Transducer irregular,
    FstMap sounds,
    Contractions contractions,
    Function<String, ByteBuffer> files) {

  // The tags that the words carry.
  public static final String AMERICAN = "[US]";
  public static final String BRITISH = "[GB]";
  public static final String JARGON = "[jargon]";
  public static final String OFFENSIVE = "[offensive]";

  /** Takes the content of each file by its name. */
  public static EnglishData of(Function<String, ByteBuffer> files) {
    Function<String, Transducer> transducer = name -> Transducer.of(files.apply(name), name);
    Function<String, FstMap> map = name -> FstMap.of(files.apply(name), name);
    return new EnglishData(
        transducer.apply("spl.vfst"),
        transducer.apply("err.vfst"),
        transducer.apply("dialects.vfst"),
        transducer.apply("irregular.vfst"),
        map.apply("sounds.fst"),
        new Contractions(files.apply("contractions.tsv")),
        files);
  }
}
