package io.windhover.monitor.drivetrain;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Recording;
import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.Signature;
import io.windhover.testkit.MonitorRig;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The verdict on each record of the public bearing rigs, beside a plain envelope spectrum's. */
class DrivetrainRigsBenchmark {

  @ParameterizedTest
  @ValueSource(strings = {"cwru", "hit-sm"})
  void verdicts(String folder) throws IOException {
    List<LabelledRecord> records = LabelledRecord.all(folder);
    for (LabelledRecord each : records) {
      Recording recording = each.recording();
      MonitorRig rig = each.assess(recording);
      System.out.printf(
          Locale.ROOT,
          "%-24s truth %-10s ours %-10s index %5.2f at %7.1f rpm, plain %s%n",
          each.file().getFileName(),
          each.fault(),
          rig.text("Drivetrain.Test.Fault"),
          rig.number("Drivetrain.Test.Index"),
          rig.number("Drivetrain.RotorSpeed"),
          plain(each, recording));
    }
    assertThat(records).isNotEmpty();
  }

  /** The fault whose order is within 2 % of the largest line from order 2 to 8, in 2 to 5 kHz. */
  private static String plain(LabelledRecord each, Recording recording) {
    double shaft = each.rpm() / 60;
    double order = PlainEnvelope.of(recording, 2000, 5000).largest(2 * shaft, 8 * shaft) / shaft;
    return Drivetrain.of(each.turbine()).orElseThrow().signatures().stream()
        .filter(signature -> Math.abs(order / signature.order() - 1) <= Signature.SLIP)
        .map(signature -> signature.fault().name())
        .findFirst()
        .orElse("NONE");
  }
}
