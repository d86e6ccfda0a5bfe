package io.windhover.cli;

import static io.windhover.cli.Invocation.windhover;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AccessTest {

  @TempDir Path data;

  private Invocation add(String input, Object... arguments) {
    InputStream before = System.in;
    System.setIn(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)));
    try {
      return windhover(
          Stream.concat(Stream.of("user", "add", "--data", data), Stream.of(arguments)).toArray());
    } finally {
      System.setIn(before);
    }
  }

  @Test
  void usersAreAddedChangedListedAndRemovedWhileNothingRuns() {
    assertThat(windhover("user", "list", "--data", data).out()).contains("No user yet");
    assertThat(add("long enough\r\n", "ann", "--role", "operator").out())
        .contains("Added the user ann as operator");
    assertThat(add("another one", "ann").out()).contains("Changed the user ann as operator");
    assertThat(windhover("user", "list", "--data", data).out()).contains("ann  operator");
    assertThat(windhover("user", "remove", "ann", "--data", data).status()).isZero();
    assertThat(windhover("user", "remove", "ann", "--data", data).err()).contains("no such user");
    assertThat(data.resolve("audit/done.jsonl")).content().hasLineCount(3).doesNotContain("enough");
  }

  @Test
  void refusesWhatIsUnfit() {
    assertThat(add("short\n", "ann").err()).contains("needs 8 to 200 characters");
    assertThat(add("x".repeat(100_000), "ann").status()).isEqualTo(1);
    assertThat(add("long enough", "ann\nbob").status()).isEqualTo(2);
    assertThat(add("long enough", "ann", "--role", "admin").err()).contains("reader or operator");
    assertThat(add("", "ann", "--password", "long enough").status()).isEqualTo(2);
    assertThat(data.resolve("access/users")).doesNotExist();
    assertThat(windhover("user").status()).isEqualTo(2);
    assertThat(windhover("user", "list", "--data", data.resolve("typo")).err())
        .contains("no such folder");
  }

  @Test
  void trustTakesOnlyCertificatesThatExist() throws IOException {
    Path text = Files.writeString(data.resolve("client.pem"), "hello");
    assertThat(windhover("trust", "list", "--data", data).out()).contains("No client yet");
    assertThat(windhover("trust", "accept", text, "--data", data).err())
        .contains("not a certificate");
    assertThat(windhover("trust", "accept", "0123abcd", "--data", data).err())
        .contains("no such certificate");
    assertThat(windhover("trust", "remove", "../users", "--data", data).err())
        .contains("8 to 40 digits");
  }
}
