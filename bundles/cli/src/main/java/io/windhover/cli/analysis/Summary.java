package io.windhover.cli.analysis;

import io.windhover.api.tag.Alarm;
import io.windhover.api.tag.Reading;
import io.windhover.api.tag.Status;
import io.windhover.cli.common.TagSheet;
import io.windhover.cli.common.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the turbine stands, in a few sentences for someone who reads nothing else. */
final class Summary {

  private static final String TURBINE = "Turbine";
  private static final int MAX_NAMED = 4;
  private static final Pattern SENTENCE_END = Pattern.compile("(?<=\\.) (?=[A-Z0-9])");

  private final List<Reading> readings;
  private final List<Alarm> alarms;
  private final TagSheet sheet;

  private Summary(List<Reading> readings, List<Alarm> alarms) {
    this.readings = readings;
    this.alarms = alarms;
    sheet = TagSheet.of(readings);
  }

  static List<String> of(String turbine, List<Reading> readings, List<Alarm> alarms) {
    return new Summary(readings, alarms).lines(Text.printable(turbine));
  }

  private List<String> lines(String turbine) {
    List<String> lines = new ArrayList<>(List.of(verdict(turbine)));
    subjects(Status.ALARM).forEach(subject -> lines.add(finding("Alarm", subject)));
    subjects(Status.WARNING).forEach(subject -> lines.add(finding("Warning", subject)));
    named(Status.UNKNOWN).ifPresent(names -> lines.add("Could not be judged: " + names + "."));
    named(Status.LEARNING)
        .ifPresent(names -> lines.add("Still learning, so not judged yet: " + names + "."));
    alarms.stream()
        .filter(alarm -> !alarm.isActive())
        .map(alarm -> alarm.tag().substring(0, alarm.tag().lastIndexOf('.')))
        .distinct()
        .sorted()
        .collect(Collectors.collectingAndThen(Collectors.toList(), Summary::named))
        .ifPresent(names -> lines.add("Raised an alarm that has ended since: " + names + "."));
    int well = subjects(Status.OK).size();
    if (well > 0) {
      lines.add(Text.counted(well, "check") + " found nothing wrong in the end.");
    }
    return lines;
  }

  private String verdict(String turbine) {
    boolean troubled = !subjects(Status.ALARM).isEmpty() || !subjects(Status.WARNING).isEmpty();
    String monitoring = troubled ? " The monitoring itself needs attention." : "";
    return switch (Status.valueOf(sheet.status(TURBINE))) {
      case ALARM -> turbine + " needs attention.";
      case WARNING -> "Something may be wrong with " + turbine + ".";
      case UNKNOWN, LEARNING ->
          "Nothing is found wrong with " + turbine + ", but not all could be judged." + monitoring;
      case OK -> "Nothing is found wrong with " + turbine + "." + monitoring;
    };
  }

  /** The first sentence of its reason, and of each further one, such as where the damage is. */
  private String finding(String severity, String subject) {
    Pattern further = Pattern.compile(Pattern.quote(subject) + "\\.\\w+Reason");
    String words =
        Stream.concat(
                Stream.of(sheet.reason(subject)),
                readings.stream()
                    .filter(each -> each.value() != null)
                    .map(each -> each.tag().name())
                    .filter(further.asMatchPredicate())
                    .map(sheet::text))
            .map(reason -> SENTENCE_END.split(reason, 2)[0])
            .collect(Collectors.joining(" "));
    String since =
        alarms.stream()
            .filter(alarm -> alarm.isActive() && alarm.tag().equals(subject + ".Status"))
            .map(alarm -> ", first raised " + alarm.raised())
            .findFirst()
            .orElse("");
    return severity + " on " + subject + since + ": " + words;
  }

  private List<String> subjects(Status status) {
    return sheet.subjects().stream()
        .filter(subject -> !subject.equals(TURBINE) && !subject.equals("Appliance"))
        .filter(subject -> sheet.status(subject).equals(status.name()))
        .toList();
  }

  private Optional<String> named(Status status) {
    return named(subjects(status));
  }

  private static Optional<String> named(List<String> subjects) {
    int more = subjects.size() - MAX_NAMED;
    String first = subjects.stream().limit(MAX_NAMED).collect(Collectors.joining(", "));
    return Optional.of(more > 0 ? first + " and " + more + " more" : first)
        .filter(names -> !names.isEmpty());
  }
}
