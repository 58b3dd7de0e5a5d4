package dev.oiko.lang.en.suggest;

import dev.oiko.fst.fuzzy.Algorithm;
import dev.oiko.fst.fuzzy.FuzzySearch;
import dev.oiko.fst.map.FstMap;
import dev.oiko.fst.vfst.Analysis;
import dev.oiko.fst.vfst.EditCost;
import dev.oiko.fst.vfst.Lookup;
import dev.oiko.fst.vfst.SuggestionSearch;
import dev.oiko.fst.vfst.SuggestionSearch.Bounds;
import dev.oiko.lang.en.dictionary.Dialect;
import dev.oiko.lang.en.dictionary.EnglishData;
import dev.oiko.lang.en.dictionary.Spellings;
import dev.oiko.lang.en.fit.WordFit;
import dev.oiko.lang.en.suggest.Candidate.Origin;
import dev.oiko.spelling.Acceptor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds what a folded word may stand for: by edits, by sound, and as two words. */
public final class CandidateFinder {
  /**
   * How hard to search.
   *
   * @param margin how much dearer than the best a candidate may be
   */
  private record Effort(Bounds bounds, int margin, int maxCandidates) {}

  // For judging a word. A short one is far from its word after one edit, a long one after three.
  private static final Effort QUICK = new Effort(new Bounds(2600, 1100, 8_000, 1000), 200, 3);
  private static final Effort QUICK_FOR_LONG_WORDS =
      new Effort(new Bounds(3100, 1800, 8_000, 800), 200, 3);

  // For suggestions. The wide search costs five times as much, and is needed for a word in four.
  private static final Effort NARROW = new Effort(new Bounds(3600, 2200, 10_000, 700), 800, 8);
  private static final Effort WIDE = new Effort(new Bounds(3600, 2200, 30_000, 1280), 600, 10);

  // What the narrow search loses cannot beat a candidate that is this good.
  private static final int CONVINCING_EDIT_COST = 600;
  private static final int CONVINCING_COST = 1850;

  /** From this length up, a word that is several edits from another is still likely its typo. */
  private static final int LONG_WORD = 8;

  /** With nothing nearer than this, the word is mangled, and its sound is tried. */
  private static final int MANGLED_EDIT_COST = 800;

  /** What a word that sounds right costs at most, however its letters differ. */
  private static final int MAX_SOUND_COST = 2600;

  /** A rival is a common word, whose beginning is never far behind. */
  private static final int RIVAL_BEAM = 1000;

  private static final int MAX_LENGTH_DIFFERENCE = 4;
  private static final int MAX_SOUND_MATCHES = 400;
  private static final int MAX_SOUND_CANDIDATES = 30;

  private static final int MISSING_SPACE_COST = 300;
  private static final int MAX_SPLIT_PART_COST = 1400;

  // People join a participle to the particle that it goes with, since the noun is one word.
  private static final double MIN_PHRASAL_AFFINITY = 2;
  private static final Set<String> PARTICLES =
      Set.of("out", "up", "in", "on", "off", "down", "back");

  /** The cost of a regular ending on an irregular word, as in {@code binded}. */
  private static final int REGULARIZED_COST = 200;

  // What a word costs at most that the document uses again and again. If the dictionary lacks it,
  // it may itself be a misspelling.
  private static final int HABIT_COST = 900;
  private static final int UNKNOWN_HABIT_COST = 1200;

  private record Scratch(SuggestionSearch search, EditCost editCost, Lookup irregular) {}

  private final Acceptor words;
  private final FstMap sounds;
  private final WordFit fit;
  private final Dialect dialect;

  @SuppressWarnings("ThreadLocalUsage") // Each dictionary needs its own, and lives as long as it.
  private final ThreadLocal<Scratch> scratch;

  public CandidateFinder(EnglishData data, Acceptor words, WordFit fit, Dialect dialect) {
    this.words = words;
    this.sounds = data.sounds();
    this.fit = fit;
    this.dialect = dialect;
    var model = SuggestionSearch.Model.ofNonNegative(data.errors(), data.words(), Spellings::fold);
    this.scratch =
        ThreadLocal.withInitial(
            () ->
                new Scratch(
                    new SuggestionSearch(model),
                    new EditCost(data.errors()),
                    new Lookup(data.irregular())));
  }

  /** The few that are near enough to make the word a likely typo. */
  List<Candidate> nearest(String typed) {
    List<Candidate> found =
        search(typed, typed.length() < LONG_WORD ? QUICK : QUICK_FOR_LONG_WORDS);
    found.addAll(splits(typed));
    return found;
  }

  /** All that are worth ranking. */
  List<Candidate> all(String typed) {
    List<Candidate> found = search(typed, NARROW);
    if (found.stream()
        .noneMatch(c -> c.editCost() <= CONVINCING_EDIT_COST && c.cost() <= CONVINCING_COST)) {
      found = search(typed, WIDE);
    }
    found.removeIf(candidate -> isUnrecognizable(typed, candidate));
    if (found.stream().allMatch(candidate -> candidate.editCost() > MANGLED_EDIT_COST)) {
      found.addAll(soundAlikes(typed, found));
    }
    found.addAll(splits(typed));
    return found;
  }

  /** Enough edits lead to "the" from anything. Such a word counts only if it sounds right. */
  private static boolean isUnrecognizable(String typed, Candidate candidate) {
    return candidate.editCost() > MANGLED_EDIT_COST
        && Spellings.distance(typed, Spellings.fold(candidate.text()))
            > Math.max(2, typed.length() / 2)
        && !Spellings.sound(typed).equals(Spellings.sound(candidate.text()));
  }

  /** Whether a slip from some other word costs less than {@code maxCost}. */
  public boolean hasRival(String typed, int maxCost) {
    Bounds quick = QUICK.bounds;
    SuggestionSearch search = scratch.get().search;
    search.start(typed, new Bounds(maxCost, quick.maxEditCost(), quick.maxSteps(), RIVAL_BEAM));
    while (search.next()) {
      if (search.editCost() > 0) {
        return true;
      }
    }
    return false;
  }

  boolean isWordInSomeCase(String typed) {
    SuggestionSearch search = scratch.get().search;
    search.start(typed, new Bounds(Integer.MAX_VALUE, 0, QUICK.bounds.maxSteps()));
    return search.next();
  }

  /** The likeliest reading of two words' letters with their space gone or moved by one. */
  public Optional<Candidate> respaced(String typed, int space) {
    List<Candidate> found = new ArrayList<>();
    Acceptor.Entry joined = words.exact(typed);
    if (joined != null && !joined.has(EnglishData.JARGON) && !dialect.isForeign(joined)) {
      add(typed, 0, found);
    }
    for (Candidate split : splits(typed)) {
      if (Math.abs(split.text().indexOf(' ') - space) == 1) {
        found.add(split);
      }
    }
    return found.stream().min(Comparator.comparingInt(Candidate::wordCost));
  }

  private List<Candidate> search(String typed, Effort effort) {
    List<Candidate> found = new ArrayList<>();
    Analysis.of(scratch.get().irregular, typed)
        .forEach(form -> add(form.output(), REGULARIZED_COST, Origin.IRREGULAR_FORMS, found));
    SuggestionSearch search = scratch.get().search;
    search.start(typed, effort.bounds);
    while (found.size() < effort.maxCandidates && search.next()) {
      if (add(search.word(), search.editCost(), found) && search.editCost() > 0) {
        search.limitCost(search.cost() + effort.margin);
      }
    }
    return found;
  }

  /** Adds the word in this dialect's spelling, unless it is offensive or there already. */
  private boolean add(String word, int editCost, List<Candidate> found) {
    return add(word, editCost, Origin.WORD_LISTS, found);
  }

  private boolean add(String word, int editCost, Origin origin, List<Candidate> found) {
    Acceptor.Entry entry = words.exact(word);
    if (entry == null || entry.has(EnglishData.OFFENSIVE)) {
      return false;
    }
    String text = dialect.spelling(entry);
    Origin from = entry.has(EnglishData.JARGON) ? Origin.TECHNICAL_CORPUS : origin;
    return found.stream().noneMatch(candidate -> candidate.text().equals(text))
        && found.add(new Candidate(text, editCost, entry.cost(), from));
  }

  private List<Candidate> soundAlikes(String typed, List<Candidate> known) {
    // With nothing found at all, a sound that is nearly the same will do.
    List<String> alike =
        FuzzySearch.of(Algorithm.STANDARD, known.isEmpty() ? 1 : 0)
            .byPrefix()
            .inTextOrder(sounds, Spellings.sound(typed) + " ")
            .map(match -> match.word().split(" ", -1))
            .filter(key -> Math.abs(key[1].length() - typed.length()) <= MAX_LENGTH_DIFFERENCE)
            .limit(MAX_SOUND_MATCHES)
            .map(key -> key[1])
            .collect(Collectors.toCollection(ArrayList::new));
    alike.removeIf(word -> known.stream().anyMatch(candidate -> candidate.text().equals(word)));
    Map<String, Integer> distances = new HashMap<>();
    alike.forEach(word -> distances.put(word, Spellings.distance(typed, word)));
    alike.sort(Comparator.comparing(distances::get));
    List<String> nearest = alike.subList(0, Math.min(alike.size(), MAX_SOUND_CANDIDATES));
    int[] costs =
        scratch
            .get()
            .editCost
            .between(typed, nearest.stream().map(Spellings::fold).toList(), MAX_SOUND_COST);
    List<Candidate> found = new ArrayList<>();
    for (int index = 0; index < costs.length; index++) {
      add(nearest.get(index), Math.min(costs[index], MAX_SOUND_COST), found);
    }
    return found;
  }

  /** Takes a word that the document uses again and again, as it is written there; or nothing. */
  Optional<Candidate> habit(String typed, String habit) {
    if (habit.isEmpty()) {
      return Optional.empty();
    }
    Acceptor.Entry entry = words.inAnyCase(habit);
    int editCost =
        scratch.get().editCost.between(typed, List.of(Spellings.fold(habit)), MAX_SOUND_COST)[0];
    if (editCost == EditCost.NONE
        || (entry != null && (entry.has(EnglishData.OFFENSIVE) || dialect.isForeign(entry)))) {
      return Optional.empty();
    }
    return Optional.of(
        entry == null
            ? new Candidate(habit, editCost, UNKNOWN_HABIT_COST, Origin.DOCUMENT)
            : new Candidate(
                entry.word(), editCost, Math.min(entry.cost(), HABIT_COST), Origin.DOCUMENT));
  }

  /** The two words, if it is a participle joined to its particle, as {@code timedout} is. */
  Optional<String> phrasalVerb(String typed) {
    int split = typed.lastIndexOf("ed") + "ed".length();
    String verb = typed.substring(0, Math.min(split, typed.length()));
    String particle = typed.substring(verb.length());
    return split > 4
            && PARTICLES.contains(particle)
            && fit.affinity(verb, particle) > MIN_PHRASAL_AFFINITY
        ? Optional.of(verb + " " + particle)
        : Optional.empty();
  }

  private List<Candidate> splits(String typed) {
    List<Candidate> found = new ArrayList<>();
    for (int split = 1; split < typed.length(); split++) {
      Acceptor.Entry left = commonWord(typed.substring(0, split));
      Acceptor.Entry right = left == null ? null : commonWord(typed.substring(split));
      if (left != null && right != null) {
        double affinity = fit.affinity(typed.substring(0, split), typed.substring(split));
        int cost = left.cost() + right.cost() - (int) (100 * affinity);
        found.add(
            new Candidate(
                left.word() + " " + right.word(), MISSING_SPACE_COST, cost, Origin.WORD_LISTS));
      }
    }
    return found;
  }

  /** The entry of an everyday word that can stand alone. */
  private Acceptor.@Nullable Entry commonWord(String word) {
    Acceptor.Entry entry = words.exact(word.equals("i") ? "I" : word);
    // The shorter a string, the likelier it is in the dictionary by chance.
    int maxCost = word.length() == 1 ? 600 : word.length() == 2 ? 800 : MAX_SPLIT_PART_COST;
    boolean common = entry != null && entry.cost() <= maxCost && !entry.has(EnglishData.OFFENSIVE);
    return common ? entry : null;
  }
}
