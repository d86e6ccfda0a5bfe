package io.windhover.assembly;

import io.windhover.bridge.control.ControlClient;
import io.windhover.bridge.control.StatusReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.awaitility.core.ConditionEvaluationListener;
import org.awaitility.core.EvaluatedCondition;
import org.awaitility.core.TimeoutEvent;

/** Fails a wait that has timed out with all that may tell why, since no file outlives its test. */
final class Inquest implements ConditionEvaluationListener<Object> {

  static final Set<Site> SITES = ConcurrentHashMap.newKeySet();
  static final Set<Program.Running> PROCESSES = ConcurrentHashMap.newKeySet();

  private static final int LINES = 40;

  @Override
  public void conditionEvaluated(EvaluatedCondition<Object> condition) {}

  @Override
  public void onTimeout(TimeoutEvent event) {
    StringBuilder report = new StringBuilder(event.getDescription());
    for (Site site : SITES) {
      if (Files.exists(site.data())) {
        report.append(section("Status", () -> statusOf(site)));
        report.append(section("Log", () -> tail(site.data().resolve("log/windhover.log"))));
      }
    }
    for (Program.Running running : List.copyOf(PROCESSES)) {
      Process process = running.process();
      report.append(section(process.toString(), () -> tail(running.out()) + tail(running.err())));
      if (process.info().command().orElse("").endsWith("/java")) {
        report.append(section("Its threads", () -> threadsOf(process)));
      }
    }
    throw new AssertionError(report.toString());
  }

  private static String section(String title, Callable<String> content) {
    String text;
    try {
      text = content.call();
    } catch (Exception e) {
      text = e.toString();
    }
    return "\n--- " + title + "\n" + text;
  }

  private static String statusOf(Site site) throws IOException {
    StatusReport status = ControlClient.status(site.data());
    return "Not active: %s\n%s\n%s"
        .formatted(
            status.bundles().stream().filter(bundle -> !bundle.active()).toList(),
            status.parts(),
            status.upgrades());
  }

  private static String threadsOf(Process process) throws IOException, InterruptedException {
    String jstack = Path.of(System.getProperty("java.home"), "bin", "jstack").toString();
    String dump = Program.finish(new ProcessBuilder(jstack, Long.toString(process.pid()))).out();
    return Pattern.compile("\n\n")
        .splitAsStream(dump)
        .filter(thread -> thread.contains("io.windhover") || thread.startsWith("\"Felix"))
        .map(thread -> thread.lines().limit(LINES / 2).collect(Collectors.joining("\n")))
        .collect(Collectors.joining("\n"));
  }

  private static String tail(Path file) throws IOException {
    List<String> lines = Files.readAllLines(file);
    return String.join("\n", lines.subList(Math.max(0, lines.size() - LINES), lines.size())) + "\n";
  }
}
