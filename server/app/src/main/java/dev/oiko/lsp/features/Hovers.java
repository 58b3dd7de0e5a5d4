package dev.oiko.lsp.features;

import dev.oiko.check.WordAt;
import dev.oiko.finding.Finding;
import dev.oiko.lang.WordForm;
import dev.oiko.lang.registry.Rules;
import dev.oiko.lsp.client.Positions;
import dev.oiko.lsp.document.CheckedVersion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Explains the finding under the pointer, or else the form of the word. */
public record Hovers(boolean markdown) {
  public Optional<Hover> at(CheckedVersion checked, Position position) {
    Positions positions = checked.positions();
    int offset = positions.offset(position);
    return checked
        .at(offset, offset)
        .findFirst()
        .map(finding -> hover(explain(finding), positions.range(finding.start(), finding.end())))
        .or(() -> checked.document().wordAt(offset).flatMap(word -> analyze(word, positions)));
  }

  private Optional<Hover> analyze(WordAt word, Positions positions) {
    List<String> forms =
        word.language().morphology().apply(word.text()).stream().map(WordForm::describe).toList();
    return forms.isEmpty()
        ? Optional.empty()
        : Optional.of(hover(forms, positions.range(word.start(), word.end())));
  }

  private List<String> explain(Finding finding) {
    List<String> paragraphs = new ArrayList<>(List.of(finding.message()));
    List<String> suggestions = finding.suggestions();
    if (!suggestions.isEmpty()) {
      paragraphs.add("Suggestions: " + String.join(", ", suggestions).replaceAll("\\s+", " "));
    }
    Rules.find(finding.rule())
        .ifPresent(rule -> paragraphs.add("Rule " + rule.id() + ": " + rule.explanation()));
    return paragraphs;
  }

  /** The document's own text is quoted, and must not act as markup. */
  private Hover hover(List<String> paragraphs, Range range) {
    String text = String.join("\n\n", paragraphs);
    return new Hover(
        markdown
            ? new MarkupContent(
                MarkupKind.MARKDOWN, text.replaceAll("[\\\\`*_\\[\\]<>&~#|$]", "\\\\$0"))
            : new MarkupContent(MarkupKind.PLAINTEXT, text),
        range);
  }
}
