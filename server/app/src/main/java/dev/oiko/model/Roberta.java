package dev.oiko.model;

import java.util.List;

/** The pretrained model that the adapter was trained on. */
public final class Roberta {
  public static final String REVISION = "e2da8e2f811d1448a5b465c236feacd80ffbac7b";

  /** Where its files are on Hugging Face, or on a mirror of it. */
  public static final String PATH = "/FacebookAI/roberta-base/resolve/" + REVISION + "/";

  /** The small ones come first, so that a wrong source shows at once. */
  public static final List<PublishedFile> FILES =
      List.of(
          new PublishedFile(
              "merges.txt",
              456_318,
              "1ce1664773c50f3e0cc8842619a93edc4624525b728b188a9e0be33b7726adc5"),
          new PublishedFile(
              "vocab.json",
              898_823,
              "9e7f63c2d15d666b52e21d250d2e513b87c9b713cfa6987a82ed89e5e6e50655"),
          new PublishedFile(
              "model.safetensors",
              498_818_054,
              "5bde1d28afb363d0103324efeb5afc8b2b397fe5e04beabb9b1ef355255ade81"));

  private Roberta() {}
}
