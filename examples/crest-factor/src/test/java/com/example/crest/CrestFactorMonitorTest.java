package com.example.crest;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.monitor.Screening;
import io.windhover.api.recording.Conditions;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.tag.Status;
import io.windhover.api.turbine.Quantity;
import io.windhover.testkit.MonitorRig;
import io.windhover.testkit.Turbines;
import java.time.Instant;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class CrestFactorMonitorTest {

  private final MonitorRig rig =
      new MonitorRig(new CrestFactorMonitor(), Turbines.tower())
          .given(Screening.MONITOR, new Screening(true, "", List.of()).toData());

  @Test
  void aSineHasTheRootOfTwo() {
    rig.assess(sine(0));

    assertThat(rig.number("Crest.tower.Factor")).isCloseTo(Math.sqrt(2), Assertions.within(1e-6));
    assertThat(rig.status("Crest.tower.Status")).isEqualTo(Status.OK);
  }

  @Test
  void knocksMustLastToWarnAlsoAcrossARestart() {
    rig.assess(sine(20));
    rig.assess(sine(20));
    assertThat(rig.status("Crest.tower.Status")).isEqualTo(Status.OK);

    rig.restart();
    rig.assess(sine(20));

    assertThat(rig.status("Crest.tower.Status")).isEqualTo(Status.WARNING);
  }

  private static Recording sine(double knock) {
    Signal signal =
        Signal.of(
            "x",
            Quantity.ACCELERATION,
            1000,
            n -> Math.sin(n * Math.PI / 10) + (n == 500 ? knock : 0));
    return new Recording("tower", "sine", Instant.EPOCH, 25, List.of(signal), Conditions.NONE);
  }
}
