package io.windhover.assembly;

import static org.ops4j.pax.exam.CoreOptions.systemTimeout;
import static org.ops4j.pax.exam.CoreOptions.vmOptions;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.doNotModifyLogConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.karafDistributionConfiguration;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.keepRuntimeFolder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ops4j.pax.exam.ExamSystem;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.TestAddress;
import org.ops4j.pax.exam.TestContainer;
import org.ops4j.pax.exam.TestProbeBuilder;
import org.ops4j.pax.exam.spi.PaxExamRuntime;

/**
 * The archive, running under Pax Exam. The test itself stays outside, where a SCADA system is, and
 * sends in a probe for what only the framework can do.
 */
final class Exam implements AutoCloseable {

  private final ExamSystem system;
  private final TestContainer container;
  private final Map<String, TestAddress> steps = new HashMap<>();

  /** Unpacks the archive afresh and starts it on the site's configuration and data. */
  Exam(Site site) throws IOException {
    LoopbackRmi.install();
    system = PaxExamRuntime.createTestSystem(options(site));
    container = PaxExamRuntime.createContainer(system);
    try {
      container.start();
    } catch (RuntimeException e) {
      processes().forEach(ProcessHandle::destroyForcibly);
      throw e;
    }
  }

  /** Installs a JUnit 4 class in the framework, for {@link #call} to run these methods of. */
  void install(Class<?> probe, String... methods) throws IOException {
    TestProbeBuilder builder = system.createProbe();
    for (String method : methods) {
      steps.put(method, builder.addTest(probe, method));
    }
    container.installProbe(builder.build().getStream());
  }

  void call(String method) {
    container.call(steps.get(method));
  }

  /** Returns when the process has ended. */
  @Override
  public void close() {
    List<ProcessHandle> running = processes();
    try {
      container.stop();
      Site.await().until(() -> running.stream().noneMatch(ProcessHandle::isAlive));
    } finally {
      running.forEach(ProcessHandle::destroyForcibly);
      system.clear();
    }
  }

  private static List<ProcessHandle> processes() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains("-Dkaraf.home="))
        .toList();
  }

  private static Option[] options(Site site) {
    Path repository = Path.of(System.getProperty("windhover.mavenRepository"));
    return new Option[] {
      karafDistributionConfiguration()
          .frameworkUrl(Program.ARCHIVE.toUri().toString())
          .karafMain(LoopbackRmi.class.getName())
          .unpackDirectory(site.folder().resolve("exam").toFile())
          .useDeployFolder(false),
      keepRuntimeFolder(),
      doNotModifyLogConfiguration(),
      systemTimeout(Site.PATIENCE.toMillis()),
      // Where Pax Exam's own bundles are.
      editConfigurationFilePut(
          "etc/org.ops4j.pax.url.mvn.cfg",
          "org.ops4j.pax.url.mvn.defaultRepositories",
          repository.toUri() + "@id=m2"),
      vmOptions(
          "-Xmx256m",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:MetaspaceSize=200m",
          "-Xms128m",
          "-Xbootclasspath/a:" + Program.UNPACKED.resolveSibling("test-classes"),
          "--add-opens=java.base/java.net=ALL-UNNAMED",
          "-Dwindhover.config=" + site.config(),
          "-Dwindhover.data=" + site.data())
    };
  }
}
