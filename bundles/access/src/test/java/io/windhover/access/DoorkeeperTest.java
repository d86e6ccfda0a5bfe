package io.windhover.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.windhover.api.internal.access.Login;
import io.windhover.api.internal.access.LoginException;
import io.windhover.api.internal.access.Role;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DoorkeeperTest {

  private static final String RIGHT = "correct hörse";

  @TempDir Path data;

  private final List<String> audited = new ArrayList<>();
  private final InetAddress here = InetAddress.getLoopbackAddress();
  private long nanos;
  private UserFile file;
  private Doorkeeper door;

  @BeforeEach
  void addUsers() throws IOException {
    file = new UserFile(data, 10);
    file.put("ann", Role.OPERATOR, RIGHT);
    file.put("bob", Role.READER, RIGHT);
    door =
        new Doorkeeper(
            file,
            (user, action, outcome) -> audited.add(outcome + " " + user + " " + action),
            () -> nanos);
  }

  private Login logIn(String user) throws LoginException {
    return door.logIn(user, RIGHT, here, "HTTP");
  }

  /** The pause that a refusal names, in seconds. */
  private long refusal(String user, String password) {
    return assertThrows(LoginException.class, () -> door.logIn(user, password, here, "HTTP"))
        .pause()
        .toSeconds();
  }

  @Test
  void auditsEachFailureButAPollingClientOnlyOnce() throws LoginException {
    assertThat(logIn("ann").role()).isEqualTo(Role.OPERATOR);
    logIn("ann");
    refusal("ann", "");
    refusal("eve", RIGHT);
    refusal("", "");
    nanos += Duration.ofHours(2).toNanos();
    logIn("ann");

    assertThat(audited)
        .containsExactly(
            "DONE ann Log in to HTTP from 127.0.0.1",
            "REFUSED ann Log in to HTTP from 127.0.0.1: wrong password",
            "REFUSED eve Log in to HTTP from 127.0.0.1: no such user",
            "REFUSED  Log in to HTTP from 127.0.0.1: no such user",
            "DONE ann Log in to HTTP from 127.0.0.1");
  }

  @Test
  void slowsAGuesserAndNobodyElse() throws Exception {
    logIn("ann");
    refusal("ann", "one");
    refusal("ann", "two");
    List<Long> pauses = new ArrayList<>();
    for (int guess = 0; guess < 7; guess++) {
      assertThat(refusal("ann", "guess")).isZero();
      pauses.add(refusal("ann", RIGHT));
      assertThat(logIn("bob").user()).isEqualTo("bob");
      InetAddress elsewhere = InetAddress.getByAddress(new byte[] {127, 0, 0, 2});
      assertThat(door.logIn("ann", RIGHT, elsewhere, "HTTP").isValid()).isTrue();
      nanos += Duration.ofSeconds(pauses.get(guess)).toNanos();
    }
    assertThat(pauses).containsExactly(1L, 2L, 4L, 8L, 16L, 30L, 30L);
    assertThat(logIn("ann").isValid()).isTrue();
  }

  @Test
  void remembersOnlySoManyGuessers() {
    Backoff backoff = new Backoff(() -> 0);
    Backoff.Key first = new Backoff.Key(here, "first");
    IntStream.range(0, 100).forEach(each -> backoff.failed(first));
    assertThat(backoff.pause(first)).hasSeconds(30);
    IntStream.range(0, Backoff.MAX_KEYS)
        .forEach(each -> backoff.failed(new Backoff.Key(here, "" + each)));
    assertThat(backoff.pause(first)).isZero();
  }

  @Test
  void aChangedOrRemovedUserIsOutAtOnce() throws Exception {
    Login ann = logIn("ann");
    Login bob = logIn("bob");
    assertThat(file.put("ann", Role.OPERATOR, "another password")).isTrue();
    assertThat(refusal("ann", RIGHT)).isZero();
    assertThat(ann.isValid()).isFalse();
    assertThat(bob.isValid()).isTrue();

    assertThat(file.remove("bob")).isTrue();
    assertThat(refusal("bob", RIGHT)).isZero();
    assertThat(bob.isValid()).isFalse();
  }

  @Test
  void aDamagedFileLetsNobodyInAndIsNotOverwritten() throws IOException {
    Path users = data.resolve("access/users");
    assertThat(users).content().doesNotContain("correct");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(users)))
        .isEqualTo("rw-------");
    Files.writeString(users, "carl OPERATOR plain\n", StandardOpenOption.APPEND);

    assertThat(refusal("ann", RIGHT)).isZero();
    assertThatThrownBy(() -> file.remove("ann")).hasMessageContaining("users:4: damaged");
    assertThat(users).content().contains("ann", "carl");
  }

  @Test
  void aFileFromANewerReleaseIsNotTakenForDamaged() throws IOException {
    Path users = Files.writeString(data.resolve("access/users"), "windhover users 2\n{}");

    assertThatThrownBy(() -> file.remove("ann")).hasMessageEndingWith("run the newer release");
    assertThat(users).hasContent("windhover users 2\n{}");
  }

  @Test
  void hashesAsPythonDoes() {
    // hashlib.pbkdf2_hmac("sha256", "correct hörse".encode(), bytes(16), 1000)
    String known =
        "pbkdf2-sha256:1000:"
            + "0".repeat(32)
            + ":"
            + "67b9c2d8f969899be059610406e8220e1bb83af08658899e726fa54fa740b721";
    assertThat(PasswordHash.parse(known).orElseThrow().matches(RIGHT)).isTrue();
  }
}
