package io.windhover.driver.files;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a file in the inbox is, going by its name. */
enum Role {
  /** Still being copied, hidden, or written beside simulated recordings. It stays where it is. */
  IGNORED(
      "[.~].*|.*~|.*\\.(part|partial|filepart|tmp|temp|crdownload|download|swp|lock|lck)"
          + "|turbine\\.yaml|truth\\.csv|thumbs\\.db|desktop\\.ini"),
  /** It comes with a recording but holds no samples, and is put away unread. */
  COMPANION(".*\\.(tdms_index|reason\\.txt)"),
  CONDITIONS("conditions.*\\.csv"),
  RECORDING(".*");

  private final Pattern names;

  Role(String names) {
    this.names = Pattern.compile(names, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
  }

  static Role of(Path file) {
    String name = String.valueOf(file.getFileName());
    return Stream.of(values())
        .filter(role -> role.names.matcher(name).matches())
        .findFirst()
        .orElseThrow();
  }
}
