package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.windhover.assembly.Program.Outcome;
import io.windhover.assembly.Program.Running;
import io.windhover.testkit.Ports;
import io.windhover.testkit.Prerequisite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From pymodbus, over TCP and a pseudo-terminal, through the distribution to mbpoll. */
class ModbusIT {

  /** Debian's packages are for Debian's own Python. */
  private static final String PYTHON = "/usr/bin/python3";

  private static final String DEVICES =
      """
      conditions:
        modbus:
          - host: 127.0.0.1
            port: %d
            windSpeed: {register: holding, address: 100, type: float32}
            rotorSpeed: {register: holding, number: 103, type: float32, byteOrder: CDAB}
            yaw: {register: input, address: 100, type: float32, byteOrder: BADC}
            pitch: {register: input, address: 102, type: float32, byteOrder: DCBA}
          - serial: %s
            parity: none
            unitId: 7
            interval: 0.2
            maxAge: 5
            power: {register: holding, address: 100, type: uint16, scale: 0.001, unit: MW}
            temperature: {register: input, address: 100, type: int16, scale: 0.1}
      """;

  @TempDir Path folder;
  private Site site;
  private final List<Running> running = new ArrayList<>();

  @BeforeAll
  static void requirePeers() throws IOException, InterruptedException {
    String probe = "mbpoll -V && socat -V && " + PYTHON + " -c 'import pymodbus, serial_asyncio'";
    Prerequisite.require(
        Program.finish(new ProcessBuilder("sh", "-c", probe)).status() == 0,
        "ModbusIT needs Debian's mbpoll, socat, python3-pymodbus and python3-serial-asyncio");
  }

  @AfterEach
  void stopAll() throws IOException {
    for (Running process : running) {
      process.close();
    }
  }

  @Test
  void conditionsFromPymodbusReachMbpollAtAddressesThatOutlastAKill() throws Exception {
    site = Site.create(folder, "kind: structure");
    int port = Ports.reserve();
    String plain = Files.readString(site.turbineFile());
    Files.writeString(site.turbineFile(), plain + DEVICES.formatted(port, folder.resolve("tty")));
    startController("tcp", port);
    Running cable = plugInSerialController();
    Running appliance = keep(Program.BUILT.run(site));

    for (String name : List.of("WindSpeed", "RotorSpeed", "Yaw", "Pitch", "Power", "Temperature")) {
      awaitQuality("Conditions." + name, "GOOD");
    }
    String map = Site.await().until(this::map, csv -> csv.split("\"Conditions\\.").length == 7);
    for (String name : List.of("WindSpeed", "RotorSpeed", "Yaw", "Pitch")) {
      awaitFloat(register(map, "Conditions." + name), "123.456", "-B");
    }
    int power = register(map, "Conditions.Power");
    awaitFloat(power, "2500", "-B");
    awaitFloat(register(map, "Conditions.Temperature"), "-5.5", "-B");
    assertThat(read("3", power + 2)).isEqualTo("0");
    String heartbeat = read("3", 1);
    Site.await().until(() -> Integer.parseInt(read("3", 1)) > Integer.parseInt(heartbeat));
    assertThat(mbpoll("-t", "3", "-r", "60000", "127.0.0.1").err()).contains("data address");
    assertThat(mbpoll("-t", "4", "-r", "1", "127.0.0.1", "5").err()).contains("Illegal function");

    // The serial adapter is pulled out, and plugged in again.
    cable.terminate();
    awaitQuality("Conditions.Power", "STALE");
    Site.await().until(() -> read("3", power + 2).equals("3") && read("3", 3).equals("2"));
    plugInSerialController();
    awaitQuality("Conditions.Power", "GOOD");

    // Low word first is what mbpoll expects without -B.
    Files.writeString(
        site.turbineFile(),
        Files.readString(site.turbineFile()).replace("modbus: {", "modbus: {byteOrder: CDAB, "));
    awaitFloat(power, "2500");
    awaitQuality("Conditions.Power", "GOOD");

    appliance.process().destroyForcibly().waitFor();
    assertThat(map()).startsWith(map.replace("\"ABCD\"", "\"CDAB\""));
    Running again = keep(Program.BUILT.run(site));
    awaitFloat(power, "2500");
    assertThat(again.terminate().err()).doesNotContain("Exception");
  }

  private Running plugInSerialController() throws IOException {
    Path far = folder.resolve("far");
    String end = "pty,raw,echo=0,link=";
    Running cable =
        keep(Running.start(new ProcessBuilder("socat", end + folder.resolve("tty"), end + far)));
    Site.await().until(() -> Files.exists(far));
    startController("rtu", far);
    return cable;
  }

  private void startController(String transport, Object place) throws IOException {
    String script = "src/test/resources/controller.py";
    keep(Running.start(new ProcessBuilder(PYTHON, script, transport, place.toString())));
  }

  private Running keep(Running process) {
    running.add(process);
    return process;
  }

  private void awaitQuality(String tag, String quality) {
    Site.await()
        .untilAsserted(
            () -> {
              JsonObject tags = site.tags();
              assertThat(String.valueOf(tags.get(tag)))
                  .as("%s, with %s", tag, tags.get("Appliance.Reason"))
                  .contains('"' + quality + '"');
            });
  }

  private void awaitFloat(int register, String value, String... options) {
    Site.await()
        .untilAsserted(() -> assertThat(read("3:float", register, options)).isEqualTo(value));
  }

  private String map() throws IOException, InterruptedException {
    return Program.BUILT.call("modbus-map", "--data", site.data()).out();
  }

  /** Counted from 1, as mbpoll does. */
  private static int register(String map, String tag) {
    String row =
        map.lines().filter(line -> line.startsWith('"' + tag + '"')).findAny().orElseThrow();
    return Integer.parseInt(row.replace("\"", "").split(",")[2]);
  }

  /** The value as mbpoll prints it, or its complaint. */
  private String read(String type, int register, String... options)
      throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-t", type, "-r", Integer.toString(register), "127.0.0.1"));
    Outcome outcome = mbpoll(arguments.toArray(String[]::new));
    Matcher value = Pattern.compile("\\[" + register + "]:\\s+(\\S+)").matcher(outcome.out());
    return value.find() ? value.group(1) : outcome.err();
  }

  private Outcome mbpoll(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder command =
        new ProcessBuilder("mbpoll", "-1", "-o", "10", "-p", Integer.toString(site.modbusPort()));
    command.command().addAll(List.of(arguments));
    return Program.finish(command);
  }
}
