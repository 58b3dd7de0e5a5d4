package dev.oiko.file;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileRoleTest {
  @ParameterizedTest
  @CsvSource({
    "src/main.c, ''",
    "lib/Third_Party/zip/a.c, VENDORED",
    "deps/lua/a.c, VENDORED",
    "src/deps/a.c, ''",
    "web/package-lock.json, GENERATED",
    "src/file-lock.c, ''",
    "vendor/a/tests/a.min.js, VENDORED GENERATED TEST",
    "tests/data/a.md, FIXTURE TEST",
    "data/tests/a.md, TEST",
    "samples/a.md, ''",
    "testdata/README.md, ''",
    "net/dial_test.go, TEST",
    "src/ParserTest.java, TEST",
    "src/latest.java, ''",
    "docs/testing.md, ''",
    ".github/workflows/test.yml, ''",
    "CHANGELOG.md, CHANGELOG",
    "ChangeLog.2, CHANGELOG",
    "docs/release-notes/1.2.md, CHANGELOG",
    "doc/release/2.6.rst, CHANGELOG",
    "src/Shop.Tests/Cart.cs, TEST",
    "docs/Integration_Tests.md, ''",
    "src/history.js, ''",
    "docs/release-process.md, ''",
    "COPYING.LESSER, CREDITS",
    "LICENSE-MIT, CREDITS",
    "src/license.rs, ''"
  })
  void aPathTellsItsRoles(String path, String roles) {
    assertEquals(roles, FileRole.of(path).stream().map(FileRole::name).collect(joining(" ")));
  }
}
