package dev.oiko.lsp.client;

import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** Shows how far some work has come, if the editor can. */
public final class Progress implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 2;

  private final Client client;
  private final @Nullable Either<String, Integer> token;
  private int percentage;

  private Progress(Client client, @Nullable Either<String, Integer> token) {
    this.client = client;
    this.token = token;
  }

  /** Begins under the token of the request, or else under {@code ownToken}. */
  public static Progress begin(
      Client client,
      @Nullable Either<String, Integer> given,
      Either<String, Integer> ownToken,
      String title) {
    boolean created =
        given == null
            && client.showsProgress()
            && client
                .remote()
                .createProgress(new WorkDoneProgressCreateParams(ownToken))
                .handle((done, error) -> error == null)
                .completeOnTimeout(false, PATIENCE_SECONDS, TimeUnit.SECONDS)
                .join();
    Progress progress = new Progress(client, created ? ownToken : given);
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setCancellable(true);
    begin.setPercentage(0);
    progress.send(begin);
    return progress;
  }

  public void report(int done, int total) {
    if (100L * done / total > percentage) {
      percentage = (int) (100L * done / total);
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setPercentage(percentage);
      report.setMessage(done + " of " + total + " files");
      send(report);
    }
  }

  @Override
  public void close() {
    send(new WorkDoneProgressEnd());
  }

  private void send(WorkDoneProgressNotification notification) {
    if (token != null) {
      client.remote().notifyProgress(new ProgressParams(token, Either.forLeft(notification)));
    }
  }
}
