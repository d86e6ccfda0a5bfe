package io.windhover.cli.access;

import io.windhover.access.UserFile;
import io.windhover.api.internal.access.Role;
import io.windhover.cli.common.Table;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code windhover user}. */
@Command(
    name = "user",
    description = "Say who may log in to OPC UA and HTTP.",
    subcommands = {UserCommand.Add.class, UserCommand.Remove.class, UserCommand.Show.class},
    footerHeading = "%nExample:%n",
    footer = "  windhover user add scada --role operator --data /var/lib/windhover")
public final class UserCommand {

  private static String spell(Role role) {
    return role.name().toLowerCase(Locale.ROOT);
  }

  @Command(
      name = "add",
      description = {
        "Add a user, or give one a new password and role.",
        "It asks for the password, or takes the first line of standard input."
      })
  static final class Add extends AccessCommand {

    @Parameters(paramLabel = "NAME", description = "Up to 64 letters, digits and _ . @ -")
    private String name;

    @Option(
        names = "--role",
        paramLabel = "ROLE",
        description =
            "reader, or operator, who may also acknowledge, relearn and capture."
                + " Default: reader, or the role that the user has.")
    private @Nullable String role;

    @Override
    public Integer call() throws IOException {
      if (!UserFile.isName(name)) {
        throw misuse(
            "A name has up to 64 letters, digits and _ . @ -, and begins with none of . @ -");
      }
      Optional<Role> chosen = Optional.ofNullable(role).map(this::parse);
      String password = PasswordPrompt.ask(name, err());
      UserFile users = new UserFile(dataToFill());
      Role given = chosen.orElse(users.roles().getOrDefault(name, Role.READER));
      boolean replaced = users.put(name, given, password);
      return done(
          (replaced ? "Changed the user " : "Added the user ") + name + " as " + spell(given));
    }

    private Role parse(String word) {
      return Arrays.stream(Role.values())
          .filter(each -> each.name().equalsIgnoreCase(word))
          .findFirst()
          .orElseThrow(() -> misuse("--role takes reader or operator"));
    }
  }

  @Command(name = "remove", description = "Remove a user, and end that user's sessions.")
  static final class Remove extends AccessCommand {

    @Parameters(paramLabel = "NAME", description = "The user.")
    private String name;

    @Override
    public Integer call() throws IOException {
      if (!new UserFile(existingData()).remove(name)) {
        throw new IOException(name + ": no such user; see windhover user list");
      }
      return done("Removed the user " + name);
    }
  }

  @Command(name = "list", description = "Show the users and their roles.")
  static final class Show extends AccessCommand {

    @Override
    public Integer call() throws IOException {
      Map<String, Role> roles = new UserFile(existingData()).roles();
      if (roles.isEmpty()) {
        out().println("No user yet. Add one with windhover user add.");
      }
      Table table = new Table();
      roles.forEach((name, role) -> table.row(name, spell(role)));
      table.print(out(), "Users");
      return ExitCode.OK;
    }
  }
}
