package dev.oiko.cli.options;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that asks for the deep model. */
public final class DeepOption {
  @Option(
      names = "--deep",
      description =
          "Read English with the deep model too, and report info. See 'oiko model install'.")
  private boolean asked;

  /** The setting "deep" as the flag has it. Null leaves it to the other layers. */
  public @Nullable Boolean setting() {
    return asked ? true : null;
  }
}
