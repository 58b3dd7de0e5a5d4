package dev.oiko.model;

import static dev.oiko.model.Mirror.answering;
import static dev.oiko.model.Mirror.sending;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Comparators;
import com.google.common.hash.Hashing;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DownloaderTest implements Progress {
  private static final String FAILED = "cannot download a.bin from 127.0.0.1: ";

  @TempDir Path published;
  @TempDir Path folder;
  private final byte[] content = new byte[300_000];
  private final Map<String, String> environment = new HashMap<>();
  private final List<Double> shares = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private Mirror mirror;

  @Override
  public void at(String step, double share) {
    shares.add(share);
  }

  @Override
  public void note(String message) {
    notes.add(message);
  }

  @BeforeEach
  void publish() throws IOException {
    new Random(1).nextBytes(content);
    Files.write(published.resolve("a.bin"), content);
    mirror = new Mirror(published);
    environment.put("HF_ENDPOINT", mirror.address() + "/hub/");
  }

  @AfterEach
  void stop() {
    mirror.close();
  }

  private void fetch() throws IOException {
    PublishedFile file =
        new PublishedFile("a.bin", content.length, Hashing.sha256().hashBytes(content).toString());
    new Downloader(new Hub(environment), Duration.ZERO, this).fetch("/v1/", List.of(file), folder);
  }

  private void assertFetches() throws IOException {
    fetch();
    assertArrayEquals(content, Files.readAllBytes(folder.resolve("a.bin")));
    assertEquals(List.of("a.bin"), files());
  }

  private String failure() {
    return assertThrows(IOException.class, this::fetch).getMessage();
  }

  private List<String> files() {
    return List.of(folder.toFile().list());
  }

  private void planTimes(int count, HttpHandler answer) {
    Collections.nCopies(count, answer).forEach(mirror::plan);
  }

  @Test
  void aFileIsDownloadedOnceAndAgainOnlyIfDamaged() throws IOException {
    assertFetches();
    assertFetches();
    assertEquals(List.of("/hub/v1/a.bin"), mirror.requests());
    Files.write(folder.resolve("a.bin"), new byte[content.length]);
    assertFetches();
    assertEquals(
        List.of(folder.resolve("a.bin") + " is damaged, so it is downloaded again"), notes);
  }

  @Test
  void itGoesOnForAsLongAsEachTryBringsSomething() throws IOException {
    planTimes(8, mirror.breakingAfter(20_000));
    assertFetches();
    assertEquals("/hub/v1/a.bin bytes=160000-", mirror.requests().get(8));
    assertTrue(Comparators.isInOrder(shares, Comparator.naturalOrder()));
    assertEquals(1.0, shares.get(shares.size() - 1));
  }

  @Test
  void aLaterRunGoesOnWhereOneGaveUp() throws IOException {
    mirror.plan(mirror.breakingAfter(70_000));
    planTimes(5, answering(503));
    assertEquals(FAILED + "the answer is HTTP 503", failure());
    assertEquals(List.of("a.bin.partial"), files());
    assertFetches();
    assertEquals("/hub/v1/a.bin bytes=70000-", mirror.requests().get(6));
  }

  @Test
  void aServerNeedNotKnowRanges() throws IOException {
    mirror.plan(mirror.breakingAfter(70_000), sending(content));
    assertFetches();
    assertEquals(2, mirror.requests().size());
  }

  @Test
  void theRangeFollowsARedirect() throws IOException {
    mirror.plan(mirror.breakingAfter(70_000), answering(302, "Location", "/store/a.bin?key=a%2Fb"));
    assertFetches();
    assertEquals("/store/a.bin?key=a%2Fb bytes=70000-", mirror.requests().get(2));
  }

  @Test
  void aWrongFileIsNotKept() {
    mirror.plan(sending(new byte[content.length]), sending(new byte[12]));
    assertTrue(failure().startsWith(FAILED + "expected the SHA-256 "));
    assertEquals(FAILED + "expected 300000 bytes, found 12", failure());
    assertEquals(List.of(), files());
  }

  @Test
  void whatAnotherTryCannotMendEndsItAtOnce() {
    mirror.plan(
        answering(404),
        answering(302, "Location", "file:/a.bin"),
        answering(206, "Content-Range", "bytes 5-9/10"));
    assertEquals(FAILED + "the answer is HTTP 404", failure());
    assertEquals(FAILED + "the target of a redirect is not an http or an https address", failure());
    assertEquals(FAILED + "expected the bytes from 0 of 300000, found 'bytes 5-9/10'", failure());
    planTimes(11, answering(307, "Location", "a.bin"));
    assertEquals(FAILED + "there are too many redirects", failure());
    assertEquals(List.of(), notes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"127.0.0.1", "file:/models", "http://", "http://127.0.0.1:99999", "a b"})
  void theEndpointMustBeAWebAddress(String endpoint) {
    environment.put("HF_ENDPOINT", endpoint);
    assertEquals("HF_ENDPOINT is not an http or an https address", failure());
  }

  @ParameterizedTest
  @CsvSource({
    "http_proxy, '', true",
    "HTTP_PROXY, 27.0.0.1, true",
    "ALL_PROXY, 127.0.0.1:1, true",
    "https_proxy, '', false",
    "http_proxy, 'localhost, 127.0.0.1', false",
    "http_proxy, *, false"
  })
  void theVariablesChooseTheProxy(String variable, String exempt, boolean isUsed)
      throws IOException {
    try (Mirror proxy = new Mirror(published)) {
      environment.putAll(Map.of(variable, proxy.address(), "NO_PROXY", exempt));
      assertFetches();
      assertEquals(
          isUsed ? List.of(mirror.address() + "/hub/v1/a.bin") : List.of(), proxy.requests());
    }
  }

  @Test
  void aProxyGetsItsPassword() throws IOException {
    try (Mirror proxy = new Mirror(published)) {
      List<String> given = Collections.synchronizedList(new ArrayList<>());
      proxy.plan(
          answering(407, "Proxy-Authenticate", "Basic realm=\"office\""),
          exchange -> {
            given.add(exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
            sending(content).handle(exchange);
          });
      environment.put("http_proxy", proxy.address().replace("http://", "ann:p%40ss@"));
      assertFetches();
      assertEquals(
          List.of("Basic " + Base64.getEncoder().encodeToString("ann:p@ss".getBytes(UTF_8))),
          given);
    }
  }

  @Test
  void aBadProxyIsNamedWithoutItsPassword() {
    environment.put("http_proxy", "ftp://ann:secret@127.0.0.1");
    assertEquals(
        "cannot download a.bin from 127.0.0.1 through http_proxy: http_proxy is not the address of an http or a socks5 proxy",
        failure());
  }
}
