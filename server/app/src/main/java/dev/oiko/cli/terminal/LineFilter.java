package dev.oiko.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Answers each line of standard input, on all cores and in order. */
public final class LineFilter {
  private static final int BATCH_LINES = 128;

  private LineFilter() {}

  /** Whenever input pauses, all answers so far are flushed, so a program can hold a dialogue. */
  public static void run(Terminal terminal, UnaryOperator<String> answer) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(terminal.in(), UTF_8));
    try (OrderedJobs<String> jobs = new OrderedJobs<>(terminal.out()::write)) {
      String first = in.readLine();
      if (first != null && first.startsWith("\uFEFF")) {
        first = first.substring(1);
      }
      for (; first != null; first = in.readLine()) {
        List<String> batch = new ArrayList<>(List.of(first));
        for (String line;
            batch.size() < BATCH_LINES && in.ready() && (line = in.readLine()) != null; ) {
          batch.add(line);
        }
        jobs.submit(() -> batch.stream().map(answer).collect(Collectors.joining()), 0);
        if (!in.ready()) {
          jobs.drain();
          terminal.out().flush();
        }
      }
      jobs.drain();
    }
  }
}
