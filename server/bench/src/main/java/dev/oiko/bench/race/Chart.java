package dev.oiko.bench.race;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;

/** Bars of wall time. Each race has its own scale. */
final class Chart {
  private static final int ROW = 20;
  private static final int LONGEST_BAR = 420;

  private final Map<String, Map<String, Double>> races = new LinkedHashMap<>();

  void add(String work, String program, double seconds) {
    races.computeIfAbsent(work, unused -> new LinkedHashMap<>()).put(program, seconds);
  }

  String toSvg() {
    StringBuilder body = new StringBuilder();
    int y = 0;
    for (Map.Entry<String, Map<String, Double>> race : races.entrySet()) {
      y += ROW + 8;
      body.append("<text x='8' y='%d' font-weight='bold'>%s</text>\n".formatted(y, race.getKey()));
      double longest = Collections.max(race.getValue().values());
      for (Map.Entry<String, Double> bar : race.getValue().entrySet()) {
        y += ROW;
        long width = Math.max(1, Math.round(LONGEST_BAR * bar.getValue() / longest));
        body.append(
            String.format(
                Locale.ROOT,
                "<text x='20' y='%d'>%s</text><rect x='150' y='%d' width='%d' height='14' fill='%s'/><text x='%d' y='%d'>%.2f s</text>\n",
                y,
                bar.getKey(),
                y - 12,
                width,
                bar.getKey().startsWith("oiko") ? "#1f6feb" : "#aab",
                156 + width,
                y,
                bar.getValue()));
      }
    }
    return "<svg xmlns='http://www.w3.org/2000/svg' width='650' height='%d' font-family='sans-serif' font-size='13'>\n<rect width='100%%' height='100%%' fill='white'/>\n%s</svg>\n"
        .formatted(y + ROW, body);
  }
}
