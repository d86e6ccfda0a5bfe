package io.windhover.cli.access;

import io.windhover.access.UserFile;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;

/** Takes a password from where neither the shell's history nor the list of processes sees it. */
final class PasswordPrompt {

  private PasswordPrompt() {}

  static String ask(String user, PrintWriter err) throws IOException {
    Optional<Console> terminal = Optional.ofNullable(System.console());
    if (terminal.isEmpty()) {
      err.println("Reading the password from standard input.");
      return firstLine();
    }
    char[] first = terminal.get().readPassword("Password for %s: ", user);
    if (first == null || !Arrays.equals(first, terminal.get().readPassword("Once more: "))) {
      throw new IOException("The passwords differ; nothing is changed");
    }
    return new String(first);
  }

  /** Stops just past the longest password, which is then refused. */
  private static String firstLine() throws IOException {
    Reader in = new InputStreamReader(System.in, StandardCharsets.UTF_8);
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next >= 0 && next != '\n' && next != '\r'; next = in.read()) {
      if (line.append((char) next).length() > UserFile.LONGEST_PASSWORD) {
        break;
      }
    }
    return line.toString();
  }
}
