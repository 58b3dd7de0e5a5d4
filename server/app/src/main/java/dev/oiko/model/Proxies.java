package dev.oiko.model;

import com.google.common.base.Splitter;
import dev.oiko.text.Casing;
import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Heeds the variables {@code https_proxy}, {@code http_proxy}, {@code all_proxy} and {@code
 * no_proxy}, which Java ignores.
 */
final class Proxies {
  private final Map<String, String> environment;

  static {
    // Or else Java would not give a proxy its password for an https address.
    System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
  }

  Proxies(Map<String, String> environment) {
    this.environment = environment;
  }

  /** A connection that is yet to be made. Without the variables, Java's own settings hold. */
  HttpURLConnection open(URI address) throws IOException {
    Optional<String> variable = variableFor(address);
    if (variable.isEmpty()) {
      return (HttpURLConnection) address.toURL().openConnection();
    }
    URI proxy = parse(variable.get());
    boolean isSocks = proxy.getScheme().startsWith("socks");
    int port = proxy.getPort() >= 0 ? proxy.getPort() : isSocks ? 1080 : 80;
    Proxy route =
        new Proxy(
            isSocks ? Proxy.Type.SOCKS : Proxy.Type.HTTP,
            new InetSocketAddress(proxy.getHost(), port));
    HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection(route);
    if (proxy.getUserInfo() != null) {
      connection.setAuthenticator(new Password(proxy.getUserInfo()));
    }
    return connection;
  }

  /** The name of the variable that gives the address a proxy, if one does. */
  Optional<String> variableFor(URI address) {
    return isExempt(address)
        ? Optional.empty()
        : set(address.getScheme() + "_proxy").or(() -> set("all_proxy"));
  }

  /** The name in lower case or in capitals, whichever has a value. */
  private Optional<String> set(String name) {
    return Stream.of(name, name.toUpperCase(Locale.ROOT))
        .filter(spelling -> !value(spelling).isEmpty())
        .findFirst();
  }

  private String value(String name) {
    return environment.getOrDefault(name, "").strip();
  }

  private boolean isExempt(URI address) {
    String host = "." + Casing.lower(address.getHost());
    return Splitter.onPattern("[,\\s]")
        .omitEmptyStrings()
        .splitToStream(Casing.lower(set("no_proxy").map(this::value).orElse("")))
        .map(entry -> entry.equals("*") ? "" : "." + entry.replaceFirst("^\\*?\\.", ""))
        .anyMatch(
            ending -> host.endsWith(ending) || (host + ":" + address.getPort()).endsWith(ending));
  }

  /** An error does not repeat the value, which may hold a password. */
  private URI parse(String variable) throws Refusal {
    String value = value(variable);
    String problem = variable + " is not the address of an http or a socks5 proxy";
    try {
      URI proxy = new URI(value.contains("://") ? value : "http://" + value);
      if (proxy.getHost() == null
          || proxy.getPort() > 0xFFFF
          || !String.valueOf(proxy.getScheme()).matches("http|socks5h?")) {
        throw new Refusal(problem);
      }
      return proxy;
    } catch (URISyntaxException e) {
      throw new Refusal(problem);
    }
  }

  /** Answers the proxy, and no server behind it. */
  private static final class Password extends Authenticator {
    private final PasswordAuthentication answer;

    Password(String userInfo) {
      String[] parts = userInfo.split(":", 2);
      answer =
          new PasswordAuthentication(
              parts[0], parts.length > 1 ? parts[1].toCharArray() : new char[0]);
    }

    @Override
    protected @Nullable PasswordAuthentication getPasswordAuthentication() {
      return getRequestorType() == RequestorType.PROXY ? answer : null;
    }
  }
}
