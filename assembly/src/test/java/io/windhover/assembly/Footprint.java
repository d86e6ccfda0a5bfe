package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a Java process holds after a full collection; sizes in MB. */
record Footprint(int threads, int openFiles, double heap, double metaspace, double resident) {

  static Footprint of(Process process) throws IOException, InterruptedException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String pid = Long.toString(process.pid());
    Program.finish(new ProcessBuilder(jcmd, pid, "GC.run"));
    String memory = Program.finish(new ProcessBuilder(jcmd, pid, "GC.heap_info")).out();
    String status = Files.readString(Path.of("/proc", pid, "status"));
    return new Footprint(
        (int) number(status, "Threads:\\s+(\\d+)"),
        Path.of("/proc", pid, "fd").toFile().list().length,
        number(memory, "tenured generation.* used (\\d+)K") / 1024,
        number(memory, "Metaspace\\s+used (\\d+)K") / 1024,
        number(status, "VmRSS:\\s+(\\d+)") / 1024);
  }

  private static double number(String text, String pattern) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    assertThat(found.find()).as(text).isTrue();
    return Double.parseDouble(found.group(1));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d threads, %d open files, heap %.0f MB, metaspace %.1f MB, resident %.0f MB",
        threads,
        openFiles,
        heap,
        metaspace,
        resident);
  }
}
