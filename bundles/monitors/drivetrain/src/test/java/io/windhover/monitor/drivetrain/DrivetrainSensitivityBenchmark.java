package io.windhover.monitor.drivetrain;

import static org.assertj.core.api.Assertions.assertThat;

import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.recording.Signal;
import io.windhover.api.turbine.Turbine;
import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.Part;
import io.windhover.mechanics.drivetrain.Signature;
import io.windhover.testkit.MonitorRig;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import org.hipparchus.stat.StatUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How weak a simulated fault is still named, against a plain envelope spectrum. */
class DrivetrainSensitivityBenchmark {

  private static final int MACHINES = 5;

  /** The plain spectrum's limit is its largest line in so many healthy recordings. */
  private static final int HEALTHY_EACH = 20;

  private static final double WEAKEST = -45;

  /** Of the search, which halves them down to 1 dB. */
  private static final int OUR_SPAN = 32;

  private static final int PLAIN_SPAN = 64;

  /** In Hz: the fixed bands that the plain spectrum may choose from, in hindsight. */
  private static final double[][] BANDS = {{100, 500}, {500, 2000}, {2000, 10_000}, {100, 10_000}};

  @ParameterizedTest
  @CsvSource({
    "GENERATOR, INNER_RACE",
    "INTERMEDIATE, INNER_RACE",
    "PLANETARY, SUN PLANET RING",
    "LOW_WIND, SUN"
  })
  void weakestFault(FieldCase field, String kinds) {
    Part part =
        Drivetrain.of(field.turbine(FieldCase.NO_SPEED, 1)).orElseThrow().parts().stream()
            .filter(each -> each.name().equals(field.part()))
            .findFirst()
            .orElseThrow();
    List<Signature> faults =
        part.signatures().stream().filter(each -> kinds.contains(each.fault().name())).toList();
    double[][] limits = plainLimits(field, faults);
    for (Signature fault : faults) {
      double[] ours = new double[MACHINES];
      double[][] plain = new double[BANDS.length][MACHINES];
      for (int machine = 0; machine < MACHINES; machine++) {
        Turbine turbine = field.turbine(FieldCase.NO_SPEED, machine);
        DoubleFunction<Recording> mix = mixer(turbine, 1000 + machine, fault);
        ours[machine] = weakest(OUR_SPAN, strength -> isNamed(turbine, mix.apply(strength), fault));
        for (int band = 0; band < BANDS.length; band++) {
          double[] edges = BANDS[band];
          double limit = limits[faults.indexOf(fault)][band];
          plain[band][machine] =
              weakest(
                  PLAIN_SPAN,
                  strength -> prominence(mix.apply(strength), edges, List.of(fault))[0] > limit);
        }
      }
      double[] medians =
          Arrays.stream(plain).mapToDouble(each -> StatUtils.percentile(each, 50)).toArray();
      System.out.printf(
          Locale.ROOT,
          "%s, %s: ours %s, median %.0f dB; plain by band %s, gain over its best %.0f dB%n",
          field,
          fault.words(),
          Arrays.toString(ours),
          StatUtils.percentile(ours, 50),
          Arrays.toString(medians),
          StatUtils.min(medians) - StatUtils.percentile(ours, 50));
      assertThat(StatUtils.max(ours)).isLessThan(WEAKEST + OUR_SPAN);
    }
  }

  /** By fault and band; each is exceeded by about 1 % of healthy recordings. */
  private static double[][] plainLimits(FieldCase field, List<Signature> faults) {
    double[][] limits = new double[faults.size()][BANDS.length];
    for (int index = 0; index < MACHINES * HEALTHY_EACH; index++) {
      Recording healthy =
          FieldCase.record(field.turbine(FieldCase.NO_SPEED, index % MACHINES), index);
      for (int band = 0; band < BANDS.length; band++) {
        double[] lines = prominence(healthy, BANDS[band], faults);
        for (int fault = 0; fault < lines.length; fault++) {
          limits[fault][band] = Math.max(limits[fault][band], lines[fault]);
        }
      }
    }
    return limits;
  }

  private static double[] prominence(Recording recording, double[] band, List<Signature> faults) {
    double speed = recording.conditions().get(Condition.ROTOR_SPEED).orElseThrow() / 60;
    PlainEnvelope envelope = PlainEnvelope.of(recording, band[0], band[1]);
    return faults.stream().mapToDouble(each -> envelope.prominence(each.order() * speed)).toArray();
  }

  private static boolean isNamed(Turbine turbine, Recording recording, Signature fault) {
    MonitorRig rig = Rigs.of(turbine);
    rig.assess(recording);
    return Rigs.faults(rig).equals(List.of(fault.part() + ":" + fault.fault()));
  }

  /**
   * One recording with the fault at any strength in dB, since damage adds to the healthy signal.
   */
  private static DoubleFunction<Recording> mixer(Turbine turbine, int index, Signature fault) {
    Recording healthy = FieldCase.record(turbine, index);
    Signal base = healthy.signals().get(0);
    Signal full =
        FieldCase.record(turbine, index, fault.part() + ":" + fault.fault() + ":0")
            .signals()
            .get(0);
    return strength -> {
      double share = Math.pow(10, strength / 20);
      IntToDoubleFunction mixed =
          at -> base.sample(at) + share * (full.sample(at) - base.sample(at));
      return Rigs.with(
          healthy, List.of(Signal.of(base.name(), base.quantity(), base.length(), mixed)));
    };
  }

  private static double weakest(int span, DoublePredicate found) {
    double low = WEAKEST;
    double high = WEAKEST + span;
    while (high - low > 1) {
      double middle = (low + high) / 2;
      if (found.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
