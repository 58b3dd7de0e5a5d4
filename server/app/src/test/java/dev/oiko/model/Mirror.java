package dev.oiko.model;

import com.google.common.io.ByteStreams;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;

/** A local server of a folder's files, under any path. It can be told to misbehave. */
public final class Mirror implements AutoCloseable {
  private final Path folder;
  private final HttpServer server;
  private final Queue<HttpHandler> planned = new ConcurrentLinkedQueue<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();

  public Mirror(Path folder) throws IOException {
    this.folder = folder;
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String range = exchange.getRequestHeaders().getFirst("Range");
          requests.add(exchange.getRequestURI() + (range == null ? "" : " " + range));
          HttpHandler next = planned.poll();
          (next != null ? next : breakingAfter(Long.MAX_VALUE)).handle(exchange);
          exchange.close();
        });
    server.start();
  }

  public String address() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** The address of each request so far, with its range if it had one. */
  public List<String> requests() {
    return requests;
  }

  /** These answer the next requests, one each. */
  public void plan(HttpHandler... answers) {
    planned.addAll(List.of(answers));
  }

  /** Promises what is asked for, and hangs up after so many bytes. */
  public HttpHandler breakingAfter(long byteCount) {
    return exchange -> {
      Path file = fileOf(exchange);
      String range = exchange.getRequestHeaders().getFirst("Range");
      long offset = range == null ? 0 : Long.parseLong(range.replaceAll("\\D", ""));
      long size = Files.size(file);
      exchange
          .getResponseHeaders()
          .add("Content-Range", "bytes " + offset + "-" + (size - 1) + "/" + size);
      exchange.sendResponseHeaders(range == null ? 200 : 206, size - offset);
      try (InputStream in = Files.newInputStream(file)) {
        in.skipNBytes(offset);
        ByteStreams.limit(in, byteCount).transferTo(exchange.getResponseBody());
      }
      exchange.getResponseBody().flush();
      exchange.getResponseBody().close();
    };
  }

  public static HttpHandler answering(int status, String... headersAndValues) {
    return exchange -> {
      for (int at = 0; at < headersAndValues.length; at += 2) {
        exchange.getResponseHeaders().add(headersAndValues[at], headersAndValues[at + 1]);
      }
      exchange.sendResponseHeaders(status, -1);
    };
  }

  public static HttpHandler sending(byte[] content) {
    return exchange -> {
      exchange.sendResponseHeaders(200, content.length);
      exchange.getResponseBody().write(content);
    };
  }

  private Path fileOf(HttpExchange exchange) {
    return folder.resolve(exchange.getRequestURI().getPath().replaceFirst(".*/", ""));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
