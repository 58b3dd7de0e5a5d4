package dev.oiko.lsp.features;

import dev.oiko.check.WordAt;
import dev.oiko.lsp.client.Positions;
import dev.oiko.lsp.document.CheckedVersion;
import dev.oiko.spelling.WordList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Completes the word of prose before the cursor, if the settings say so. */
public final class Completions {
  private static final int MIN_PREFIX = 2;
  private static final int MAX_ITEMS = 20;

  private Completions() {}

  public static Optional<CompletionList> at(CheckedVersion checked, Position position) {
    Positions positions = checked.positions();
    int cursor = positions.offset(position);
    Optional<WordAt> found =
        checked.setup().completion() ? checked.document().wordAt(cursor) : Optional.empty();
    return found.map(
        word -> {
          String typed = checked.version().lines().text().substring(word.start(), cursor);
          String prefix = typed.substring(typed.lastIndexOf('-') + 1);
          List<CompletionItem> items = new ArrayList<>();
          for (String text :
              prefix.length() < MIN_PREFIX
                  ? List.<String>of()
                  : word.language().speller().complete(WordList.normalize(prefix), MAX_ITEMS)) {
            CompletionItem item = new CompletionItem(text);
            item.setKind(CompletionItemKind.Text);
            item.setSortText(String.valueOf((char) ('a' + items.size())));
            // The editor would otherwise drop the words that mend a slip.
            item.setFilterText(prefix);
            item.setTextEdit(
                Either.forLeft(positions.edit(cursor - prefix.length(), cursor, text)));
            items.add(item);
          }
          return new CompletionList(true, items);
        });
  }
}
