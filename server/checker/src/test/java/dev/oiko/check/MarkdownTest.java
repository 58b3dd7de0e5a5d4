package dev.oiko.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkdownTest {
  /** In each sample, every {@code recieve} is prose and no {@code wierd} is. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "# We recieve\n\nWe **recieve** and _recieve_ `wierd` ``a ` wierd``.",
        "```wierd\nwierd\n\nwierd\n```\nWe recieve\n\n~~~~\n~~~\n\nwierd\n~~~~\n\nrecieve",
        "Text\n\n    wierd\n\n\twierd\n\nWe recieve",
        "- item\n\n  ```\n  wierd\n\n  wierd\n  ```\n\n    we recieve\n- recieve\n\n        wierd",
        "> quote\n> ```\n> wierd\n> ```\n> we recieve",
        "[recieve](wierd) ![recieve](wierd) [recieve][wierd]\n\n[wierd]: wierd",
        "<pre>\nwierd\n\nwierd\n</pre>\n\nWe <b class=\"wierd\">recieve</b> <http://a.b/wierd>",
        "---\nwierd: 1\n\nslug: wierd\n---\n\nWe recieve",
        "| recieve | b |\n|---|---|\n| `wierd` | a \\| recieve |",
        "\tWierd\r\n\r\n-\tWe recieve\r\n\tand recieve\r\rrecieve",
        "It isn&rsquo;t a caf&eacute;&mdash;we recieve\\! &amp; recieve"
      })
  void findsTheProseAndNothingElse(String text) {
    assertEquals(text.replace("recieve", "receive"), Checks.fixed("a.md", text));
    assertEquals(text.split("recieve", -1).length - 1, Checks.flagged("a.md", text).size());
  }

  @Test
  void aFixKeepsTheMarkupInsideIt() {
    assertEquals("could **have** been", Checks.fixed("a.md", "could **of** been"));
    assertEquals("> could have\n> been", Checks.fixed("a.md", "> could of\n> been"));
    assertEquals("un*believ*able", Checks.fixed("a.md", "un*beleiv*able"));
    assertEquals(
        "It is the government&rsquo;s plan.",
        Checks.fixed("a.md", "It is the goverment&rsquo;s plan."));
  }
}
