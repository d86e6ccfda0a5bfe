package io.windhover.driver.files;

import io.windhover.formats.ConditionsTable;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What a file in the inbox is, going by its name. */
enum Role {
  /** Still being copied, hidden, or written beside simulated recordings. It stays where it is. */
  IGNORED,
  /** It comes with a recording but holds no samples, and is put away unread. */
  COMPANION,
  CONDITIONS,
  RECORDING;

  private static final Pattern IGNORED_NAMES =
      Pattern.compile(
          "(?is)[.~].*|.*~|.*\\.(part|partial|filepart|tmp|temp|crdownload|download|swp|lock|lck)"
              + "|turbine\\.yaml|truth\\.csv|thumbs\\.db|desktop\\.ini");
  private static final Pattern COMPANION_NAMES =
      Pattern.compile("(?is).*\\.(tdms_index|reason\\.txt)");

  static Role of(Path file) {
    String name = String.valueOf(file.getFileName()).strip();
    if (IGNORED_NAMES.matcher(name).matches()) {
      return IGNORED;
    }
    if (COMPANION_NAMES.matcher(name).matches()) {
      return COMPANION;
    }
    return ConditionsTable.isNamedAsOne(file) ? CONDITIONS : RECORDING;
  }
}
