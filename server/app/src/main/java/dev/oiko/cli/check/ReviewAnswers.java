package dev.oiko.cli.check;

import dev.oiko.finding.Finding;
import dev.oiko.lint.FileContent;
import dev.oiko.report.PlacedFinding;
import dev.oiko.workspace.Splicer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The findings of a review so far, in order, and what has been decided about each. */
final class ReviewAnswers {
  record Question(FileContent source, PlacedFinding placed) {
    Finding finding() {
      return placed.finding();
    }

    String written() {
      return source.text().substring(finding().start(), finding().end());
    }
  }

  enum Action {
    FIX,
    ADD_WORD,
    SKIP,
    /** An earlier fix has replaced the text. */
    OVERTAKEN
  }

  /** A decision, which may hold for all later places of the word too. */
  record Answer(Question question, Action action, String fix, boolean everywhere) {
    Answer(Question question, Action action) {
      this(question, action, "", false);
    }
  }

  private final List<Question> questions = new ArrayList<>();

  /** One for each of the first questions. */
  private final List<Answer> answers = new ArrayList<>();

  /** The indexes of the answers that the user gave. The rest follow from those. */
  private final List<Integer> given = new ArrayList<>();

  void add(Question question) {
    questions.add(question);
  }

  /** The next question that the earlier answers leave open. */
  Optional<Question> next() {
    while (answers.size() < questions.size()) {
      Question question = questions.get(answers.size());
      Optional<Answer> implied = implied(question);
      if (implied.isEmpty()) {
        return Optional.of(question);
      }
      answers.add(implied.get());
    }
    return Optional.empty();
  }

  void give(Answer answer) {
    given.add(answers.size());
    answers.add(answer);
  }

  boolean canUndo() {
    return !given.isEmpty();
  }

  /** Takes back the user's last answer and all that followed from it. */
  void undo() {
    answers.subList(given.remove(given.size() - 1), answers.size()).clear();
  }

  private Optional<Answer> implied(Question question) {
    Finding finding = question.finding();
    for (int index = answers.size() - 1;
        index >= 0 && answers.get(index).question.source.equals(question.source);
        index--) {
      Answer earlier = answers.get(index);
      if (earlier.action == Action.FIX && earlier.question.finding().end() > finding.start()) {
        return Optional.of(new Answer(question, Action.OVERTAKEN));
      }
    }
    return given.stream()
        .map(answers::get)
        .filter(answer -> answer.everywhere && finding.isAboutAWord())
        .flatMap(answer -> applied(answer, question).stream())
        .findFirst();
  }

  /** What an answer for every place means in another place, in that place's own case. */
  private static Optional<Answer> applied(Answer answer, Question question) {
    Finding first = answer.question.finding();
    Finding other = question.finding();
    if (answer.action == Action.ADD_WORD
        ? !first.text().equals(other.text())
        : !first.text().equalsIgnoreCase(other.text())) {
      return Optional.empty();
    } else if (answer.action != Action.FIX) {
      return Optional.of(new Answer(question, answer.action));
    } else if (first.isSure() && !other.isSure()) {
      // The place is what makes the fix risky, as in a name or a heading that links point at.
      return Optional.empty();
    }
    Optional<String> fix =
        question.written().equals(answer.question.written())
            ? Optional.of(answer.fix)
            : other.suggestions().stream().filter(answer.fix::equalsIgnoreCase).findFirst();
    return fix.map(text -> new Answer(question, Action.FIX, text, false));
  }

  List<Splicer.Edit> editsOf(FileContent source) {
    return answers.stream()
        .filter(answer -> answer.action == Action.FIX && answer.question.source.equals(source))
        .map(
            answer ->
                new Splicer.Edit(
                    answer.question.finding().start(), answer.question.finding().end(), answer.fix))
        .toList();
  }

  List<Question> withAction(Action action) {
    return answers.stream()
        .filter(answer -> answer.action == action)
        .map(Answer::question)
        .toList();
  }

  /** How many findings are skipped or not answered. */
  int left() {
    return questions.size() - answers.size() + withAction(Action.SKIP).size();
  }
}
