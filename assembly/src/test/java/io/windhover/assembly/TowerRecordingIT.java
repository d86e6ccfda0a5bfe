package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.windhover.assembly.Program.Outcome;
import io.windhover.testkit.SharedData;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.types.builtin.DataValue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ten minutes from an offshore tower (OWI-Lab, Vrije Universiteit Brussel), from file to SCADA. */
class TowerRecordingIT {

  /** Three times the rotor's speed of about 16.1 rpm, in Hz. */
  private static final double BLADE_PASSING = 0.805;

  private record Mode(double frequency, double damping, Instant time) {}

  @Test
  void itsModesReachAClientOutlastARestartAndEqualThoseOfAnalyze(@TempDir Path folder)
      throws Exception {
    Path recording = SharedData.path("wt-tower-acceleration/good_tdms_1.tdms");
    Site site = Site.create(folder, "kind: structure");

    List<Mode> modes;
    try (Program.Running appliance = Program.BUILT.run(site);
        Scada scada = Scada.connect(site)) {
      site.drop("tower.tdms", Files.readAllBytes(recording));
      Site.await().until(() -> scada.read("Modes.1.Frequency").statusCode().isGood());
      Site.await().until(() -> scada.read("Appliance.Recordings").value().value().equals(1L));
      modes = modes(scada);
    }
    List<Double> frequencies = modes.stream().map(Mode::frequency).toList();
    assertThat(frequencies.get(0)).isBetween(0.36, 0.39);
    assertThat(frequencies).anyMatch(hertz -> hertz >= 1.4 && hertz <= 1.6);
    assertThat(frequencies).noneMatch(TowerRecordingIT::isRotorLine);

    // No waiting here: the first answer after a restart must hold the result.
    try (Program.Running appliance = Program.BUILT.run(site);
        Scada scada = Scada.connect(site)) {
      assertThat(modes(scada)).isEqualTo(modes);
    }

    Outcome analyzed =
        Program.BUILT.call("analyze", "--turbine", site.turbineFile(), "--json", recording);
    assertThat(analyzed.status()).as(analyzed.err()).isZero();
    assertThat(modes(JsonParser.parseString(analyzed.out()).getAsJsonObject())).isEqualTo(modes);
  }

  /** Within 0.5 % of a multiple of the blade-passing frequency. */
  private static boolean isRotorLine(double hertz) {
    double line = BLADE_PASSING * Math.rint(hertz / BLADE_PASSING);
    return Math.abs(hertz - line) < 0.005 * line;
  }

  private static List<Mode> modes(Scada scada) throws UaException {
    List<Mode> modes = new ArrayList<>();
    while (true) {
      String mode = "Modes." + (modes.size() + 1);
      DataValue frequency = scada.read(mode + ".Frequency");
      if (!(frequency.value().value() instanceof Double hertz)) {
        return modes;
      }
      Double damping = (Double) scada.read(mode + ".Damping").value().value();
      modes.add(new Mode(hertz, damping, frequency.sourceTime().getJavaInstant()));
    }
  }

  private static List<Mode> modes(JsonObject line) {
    Instant time = Instant.parse(line.get("time").getAsString());
    JsonObject tags = line.getAsJsonObject("tags");
    List<Mode> modes = new ArrayList<>();
    for (int number = 1; tags.has("Modes." + number + ".Frequency"); number++) {
      modes.add(
          new Mode(
              tags.get("Modes." + number + ".Frequency").getAsDouble(),
              tags.get("Modes." + number + ".Damping").getAsDouble(),
              time));
    }
    return modes;
  }
}
