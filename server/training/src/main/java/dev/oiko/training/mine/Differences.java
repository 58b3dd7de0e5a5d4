package dev.oiko.training.mine;

import java.util.List;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;

/** Git's diff, for lists of paragraphs or of words. */
final class Differences {
  private Differences() {}

  static List<Edit> between(List<String> before, List<String> after) {
    return new HistogramDiff().diff(new ByEquality(), new Strings(before), new Strings(after));
  }

  private static final class Strings extends Sequence {
    private final List<String> items;

    Strings(List<String> items) {
      this.items = items;
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  private static final class ByEquality extends SequenceComparator<Strings> {
    @Override
    public boolean equals(Strings one, int oneIndex, Strings other, int otherIndex) {
      return one.items.get(oneIndex).equals(other.items.get(otherIndex));
    }

    @Override
    public int hash(Strings strings, int index) {
      return strings.items.get(index).hashCode();
    }
  }
}
