package dev.oiko.spelling;

import dev.oiko.fst.vfst.Lookup;
import dev.oiko.fst.vfst.RewriterBuilder;
import dev.oiko.fst.vfst.Transducer;
import dev.oiko.text.Apostrophes;
import dev.oiko.text.Casing;
import dev.oiko.text.Folded;
import dev.oiko.text.Memo;
import dev.oiko.text.Tokens;
import java.nio.ByteBuffer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sure fixes of words and phrases, from an {@code autocorr.vfst}. It is thread-safe. */
public final class Autocorrect {
  /** A match that runs to the end of token {@code lastToken}, and its fix in the text's case. */
  public record Match(int lastToken, String fix) {}

  @SuppressWarnings("ThreadLocalUsage") // Each dictionary needs its own, and lives as long as it.
  private final ThreadLocal<Lookup> lookups;

  private final Memo<Boolean> opensAnEntry = new Memo<>(50_000, this::opensAnEntry);
  private final Predicate<String> isRight;

  public Autocorrect(Transducer fixes) {
    this(ThreadLocal.withInitial(() -> new Lookup(fixes)), text -> false);
  }

  private Autocorrect(ThreadLocal<Lookup> lookups, Predicate<String> isRight) {
    this.lookups = lookups;
    this.isRight = isRight;
  }

  /** The same fixes, but none for a text that is right by some other account. */
  public Autocorrect except(Predicate<String> isRight) {
    return new Autocorrect(lookups, isRight);
  }

  /** For a language that has no sure fixes. */
  public static Autocorrect none() {
    return new Autocorrect(noFixes());
  }

  public static Transducer noFixes() {
    return Transducer.of(ByteBuffer.wrap(new RewriterBuilder().toBytes()), "no fixes");
  }

  /** The longest entry that starts at {@code token} and ends where a token ends. */
  public @Nullable Match matchAt(Tokens tokens, int token) {
    if (!opensAnEntry.get(tokens.text(token))) {
      return null;
    }
    String prose = tokens.prose();
    int start = tokens.start(token);
    Lookup lookup = lookups.get();
    lookup.prepare(new Folded(prose), start, prose.length());
    Match longest = null;
    while (lookup.nextPrefix()) {
      int end = start + lookup.matchedLength();
      int last = token;
      while (last + 1 < tokens.size() && tokens.end(last) < end) {
        last++;
      }
      if (tokens.end(last) == end && (longest == null || last > longest.lastToken)) {
        String text = prose.substring(start, end);
        Casing casing = Casing.of(last == token ? text : tokens.text(token));
        // A short word in capitals is an acronym. One in mixed case is a name, and so may be one
        // whose capital is neither a sentence's nor a title's.
        if (casing != Casing.MIXED
            && (casing != Casing.UPPER || text.length() > 4)
            && !(casing == Casing.CAPITALIZED && last == token && followsSmallWord(tokens, token))
            && !isRight.test(Apostrophes.straighten(text))) {
          longest = new Match(last, Apostrophes.like(text, casing.applyTo(lookup.output())));
        }
      }
    }
    return longest;
  }

  private static boolean followsSmallWord(Tokens tokens, int token) {
    return token > 0
        && tokens.isWord(token - 1)
        && Casing.of(tokens.text(token - 1)) == Casing.LOWER;
  }

  /** Whether the word alone, in any case, has a fix. */
  public boolean mends(String word) {
    Lookup lookup = lookups.get();
    lookup.prepare(new Folded(word));
    return lookup.next();
  }

  private boolean opensAnEntry(String word) {
    Lookup lookup = lookups.get();
    lookup.prepare(new Folded(word));
    return lookup.next() || lookup.firstNotReachedPosition() >= word.length();
  }
}
