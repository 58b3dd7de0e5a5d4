package dev.oiko.model;

import static java.net.HttpURLConnection.HTTP_CLIENT_TIMEOUT;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_PARTIAL;

import com.google.common.base.Throwables;
import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.cert.CertificateException;
import java.util.Map;

/**
 * Hugging Face, or the mirror that {@code HF_ENDPOINT} names. This uses {@code HttpURLConnection},
 * since {@code HttpClient} would wait forever on a body that has stalled.
 */
public final class Hub {
  private static final String HUGGING_FACE = "https://huggingface.co";
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int MAX_REDIRECTS = 10;
  private static final int TOO_MANY_REQUESTS = 429;

  private final URI endpoint;
  private final Proxies proxies;

  public Hub(Map<String, String> environment) throws IOException {
    String chosen = environment.getOrDefault("HF_ENDPOINT", "").strip().replaceFirst("/+$", "");
    endpoint = webAddress(URI.create(""), chosen.isEmpty() ? HUGGING_FACE : chosen, "HF_ENDPOINT");
    proxies = new Proxies(environment);
  }

  private static URI webAddress(URI base, String text, String source) throws Refusal {
    String problem = source + " is not an http or an https address";
    try {
      URI address = base.resolve(new URI(text));
      if (address.getHost() == null
          || address.getPort() > 0xFFFF
          || !String.valueOf(address.getScheme()).matches("https?")) {
        throw new Refusal(problem);
      }
      return address;
    } catch (URISyntaxException e) {
      throw new Refusal(problem);
    }
  }

  /** The host, and the variable of its proxy, for messages. */
  public String name() {
    return endpoint.getHost()
        + proxies.variableFor(endpoint).map(variable -> " through " + variable).orElse("");
  }

  /** The content of a file that is in the folder at the path, from an offset on. */
  InputStream open(String path, PublishedFile file, long offset) throws IOException {
    URI address = URI.create(endpoint + path + file.name());
    for (int redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      HttpURLConnection connection = request(address, offset);
      try {
        String location =
            connection.getResponseCode() / 100 == 3 ? connection.getHeaderField("Location") : null;
        if (location == null) {
          return body(connection, file, offset);
        }
        address = webAddress(address, location, "the target of a redirect");
        connection.disconnect();
      } catch (IOException e) {
        connection.disconnect();
        throw e.getCause() instanceof CertificateException
            ? new Refusal(
                "Java does not trust its certificate: " + Throwables.getRootCause(e).getMessage())
            : e;
      }
    }
    throw new Refusal("there are too many redirects");
  }

  private HttpURLConnection request(URI address, long offset) throws IOException {
    HttpURLConnection connection = proxies.open(address);
    // The next host may have another proxy, or another scheme.
    connection.setInstanceFollowRedirects(false);
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    connection.setRequestProperty("User-Agent", "oiko");
    connection.setRequestProperty("Accept", "*/*");
    connection.setRequestProperty("Accept-Encoding", "identity");
    if (offset > 0) {
      connection.setRequestProperty("Range", "bytes=" + offset + "-");
    }
    return connection;
  }

  private static InputStream body(HttpURLConnection connection, PublishedFile file, long offset)
      throws IOException {
    int status = connection.getResponseCode();
    if (status == HTTP_PARTIAL) {
      String range = String.valueOf(connection.getHeaderField("Content-Range"));
      if (!range.matches("bytes " + offset + "-\\d+/(\\*|" + file.byteLength() + ")")) {
        throw new Refusal(
            "expected the bytes from %d of %d, found '%s'"
                .formatted(offset, file.byteLength(), range));
      }
      return connection.getInputStream();
    } else if (status == HTTP_OK) {
      long length = connection.getContentLengthLong();
      if (length >= 0 && length != file.byteLength()) {
        throw new Refusal("expected " + file.byteLength() + " bytes, found " + length);
      }
      // A server that knows no ranges sends it all.
      InputStream whole = connection.getInputStream();
      ByteStreams.skipFully(whole, offset);
      return whole;
    }
    String problem = "the answer is HTTP " + status;
    boolean mayPass =
        status >= HTTP_INTERNAL_ERROR
            || status == HTTP_CLIENT_TIMEOUT
            || status == TOO_MANY_REQUESTS;
    throw mayPass ? new IOException(problem) : new Refusal(problem);
  }
}
