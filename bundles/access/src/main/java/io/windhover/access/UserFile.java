package io.windhover.access;

import io.windhover.api.internal.access.Role;
import io.windhover.serving.PrivateFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The file {@code access/users}: a line with its version, then name, role and hash on each. */
public final class UserFile {

  public static final int SHORTEST_PASSWORD = 8;
  public static final int LONGEST_PASSWORD = 200;

  record Account(String name, Role role, PasswordHash password) {}

  private static final String HEADER = "windhover users 1";
  private static final Pattern NEWER = Pattern.compile("windhover users ([2-9]|[1-9][0-9]+)");
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.@-]{0,63}");

  private final Path file;
  private final int iterations;

  public UserFile(Path dataFolder) {
    this(dataFolder, PasswordHash.ITERATIONS);
  }

  UserFile(Path dataFolder, int iterations) {
    file = dataFolder.resolve("access/users");
    this.iterations = iterations;
  }

  public static boolean isName(String name) {
    return NAME.matcher(name).matches();
  }

  /** Each user's role, by name. */
  public SortedMap<String, Role> roles() throws IOException {
    SortedMap<String, Role> roles = new TreeMap<>();
    accounts().forEach((name, account) -> roles.put(name, account.role()));
    return roles;
  }

  /** Adds the user, or replaces the one of that name and returns true. */
  public boolean put(String name, Role role, String password) throws IOException {
    if (!isName(name)) {
      throw new IllegalArgumentException("not a user's name: " + name);
    }
    if (password.length() < SHORTEST_PASSWORD || password.length() > LONGEST_PASSWORD) {
      throw new IOException(
          "A password needs " + SHORTEST_PASSWORD + " to " + LONGEST_PASSWORD + " characters");
    }
    Account account = new Account(name, role, PasswordHash.of(password, iterations));
    return change(accounts -> accounts.put(name, account) != null);
  }

  /** Returns false if there is no such user. */
  public boolean remove(String name) throws IOException {
    return change(accounts -> accounts.remove(name) != null);
  }

  SortedMap<String, Account> accounts() throws IOException {
    List<String> lines;
    try {
      lines = Files.readAllLines(file, StandardCharsets.ISO_8859_1);
    } catch (NoSuchFileException none) {
      return new TreeMap<>();
    }
    if (!lines.isEmpty() && NEWER.matcher(lines.get(0)).matches()) {
      throw new IOException(file + ": has a newer format; run the newer release");
    }
    if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
      throw damaged(1);
    }
    SortedMap<String, Account> accounts = new TreeMap<>();
    for (int index = 1; index < lines.size(); index++) {
      int line = index + 1;
      if (!lines.get(index).isBlank()) {
        Account account = parse(lines.get(index)).orElseThrow(() -> damaged(line));
        accounts.put(account.name(), account);
      }
    }
    return accounts;
  }

  /** An account that nobody has, and that takes as long to check as a real one. */
  Account decoy() {
    return new Account("", Role.READER, new PasswordHash(iterations, PasswordHash.newSalt(), ""));
  }

  private static Optional<Account> parse(String line) {
    String[] words = line.split(" ", -1);
    if (words.length != 3 || !isName(words[0])) {
      return Optional.empty();
    }
    return Arrays.stream(Role.values())
        .filter(role -> role.name().equals(words[1]))
        .findFirst()
        .flatMap(
            role -> PasswordHash.parse(words[2]).map(hash -> new Account(words[0], role, hash)));
  }

  private IOException damaged(int line) {
    return new IOException(
        file + ":" + line + ": damaged; restore it, or delete it and add the users again");
  }

  private boolean change(Predicate<Map<String, Account>> edit) throws IOException {
    try (FileChannel lock = PrivateFiles.open(file.resolveSibling("users.lock"))) {
      lock.lock();
      Map<String, Account> accounts = accounts();
      boolean existed = edit.test(accounts);
      StringBuilder text = new StringBuilder(HEADER + "\n");
      for (Account each : accounts.values()) {
        text.append(each.name() + " " + each.role() + " " + each.password().text() + "\n");
      }
      PrivateFiles.replace(file, text.toString().getBytes(StandardCharsets.US_ASCII));
      return existed;
    }
  }
}
