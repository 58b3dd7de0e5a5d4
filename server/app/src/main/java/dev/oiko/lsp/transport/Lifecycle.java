package dev.oiko.lsp.transport;

import static java.util.Objects.requireNonNull;

import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/** Holds the protocol's order: nothing before {@code initialize}, and only exit after shutdown. */
public final class Lifecycle {
  private enum Stage {
    NEW,
    RUNNING,
    SHUT_DOWN
  }

  private volatile Stage stage = Stage.NEW;
  private @Nullable MessageConsumer outgoing;

  public void started() {
    stage = Stage.RUNNING;
  }

  public void shutDown() {
    stage = Stage.SHUT_DOWN;
  }

  public boolean isShutDown() {
    return stage == Stage.SHUT_DOWN;
  }

  /** Wraps the consumer of each direction, as LSP4J's launcher asks. */
  public MessageConsumer wrap(MessageConsumer consumer) {
    if (!(consumer instanceof RemoteEndpoint)) {
      outgoing = consumer;
      return consumer;
    }
    return message -> {
      if (isAllowed(message)) {
        consumer.consume(message);
      } else if (message instanceof RequestMessage request) {
        refuse(request);
      }
    };
  }

  private boolean isAllowed(Message message) {
    if (message instanceof RequestMessage request) {
      return stage == ("initialize".equals(request.getMethod()) ? Stage.NEW : Stage.RUNNING);
    }
    return !(message instanceof NotificationMessage note)
        || stage == Stage.RUNNING
        || "exit".equals(note.getMethod());
  }

  private void refuse(RequestMessage request) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(
        switch (stage) {
          case NEW ->
              new ResponseError(
                  ResponseErrorCode.ServerNotInitialized, "the server is not initialized", null);
          case RUNNING ->
              new ResponseError(
                  ResponseErrorCode.InvalidRequest, "the server is initialized already", null);
          case SHUT_DOWN ->
              new ResponseError(ResponseErrorCode.InvalidRequest, "the server is shut down", null);
        });
    requireNonNull(outgoing).consume(response);
  }
}
