package io.windhover.simulation;

import static io.windhover.simulation.FaultSpec.plain;
import static java.util.stream.Collectors.joining;

import io.windhover.api.settings.Settings;
import io.windhover.mechanics.drivetrain.Drivetrain;
import io.windhover.mechanics.drivetrain.FaultKind;
import io.windhover.mechanics.drivetrain.Part;
import io.windhover.mechanics.drivetrain.Signature;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Damage on a bearing or a tooth.
 *
 * @param strength the RMS of its ringing, in dB against that of the healthy signal
 */
record DrivetrainFault(Signature signature, double strength, Onset onset) implements Fault {

  private static final int WEAKEST = -80;
  private static final int STRONGEST = 30;

  static DrivetrainFault read(Settings item, Drivetrain drivetrain) {
    Part part = drivetrain.part(item.get("part"));
    Settings kind = item.get("fault");
    return new DrivetrainFault(
        part.signature(kind.choice(FaultKind.class)).orElseThrow(() -> kind.error(choices(part))),
        item.get("strength").number(WEAKEST, STRONGEST),
        Onset.read(item));
  }

  /** Reads {@code part:fault:dB@first+over}, of which the last two parts may be left out. */
  static DrivetrainFault parse(String text, Drivetrain drivetrain) {
    FaultSpec spec =
        new FaultSpec(
            text,
            "([^:]+):([^:]+):([-+]?\\d+(?:\\.\\d+)?)(?:dB)?",
            "write part:fault:dB@recording, such as GeneratorDE:innerRace:-10@100, and add +50 to"
                + " let it grow over 50 recordings");
    Part part =
        drivetrain.parts().stream()
            .filter(each -> each.name().equalsIgnoreCase(spec.part(1)))
            .findFirst()
            .orElseThrow(() -> spec.refusal(unknown(spec.part(1), drivetrain)));
    Signature signature =
        part.signatures().stream()
            .filter(each -> key(each).equalsIgnoreCase(spec.part(2).replace("_", "")))
            .findFirst()
            .orElseThrow(() -> spec.refusal(choices(part)));
    double strength = Double.parseDouble(spec.part(3));
    if (strength < WEAKEST || strength > STRONGEST) {
      throw spec.refusal("the strength must be from " + WEAKEST + " to " + STRONGEST + " dB");
    }
    return new DrivetrainFault(signature, strength, spec.onset());
  }

  /**
   * The RMS of each planned fault as a share of the healthy signal's; 0 before it sets in. Two of a
   * kind in one part add up.
   */
  static Map<Signature, Double> amplitudes(List<Fault> faults, int index) {
    Map<Signature, Double> amplitudes = new LinkedHashMap<>();
    for (Fault fault : faults) {
      if (fault instanceof DrivetrainFault damage) {
        double amplitude = Math.pow(10, damage.strength / 20) * damage.onset.progress(index);
        amplitudes.merge(damage.signature, amplitude, Double::sum);
      }
    }
    return amplitudes;
  }

  /** The kind of fault as it is typed: {@code innerRace}. */
  static String key(Signature signature) {
    return Pattern.compile(" (.)")
        .matcher(signature.fault().words())
        .replaceAll(match -> String.valueOf(Character.toUpperCase(match.group(1).charAt(0))));
  }

  @Override
  public String describe(int index, Schedule schedule) {
    String damage = "damage to " + signature.words();
    String size = plain(strength) + " dB";
    return onset.progress(index) < 1
        ? damage + " has been growing" + onset.since(schedule) + ", on its way to " + size
        : damage + onset.since(schedule) + " stands at " + size;
  }

  private static String choices(Part part) {
    return part.name()
        + " cannot have that fault; use one of "
        + part.signatures().stream().map(DrivetrainFault::key).collect(joining(", "));
  }

  private static String unknown(String name, Drivetrain drivetrain) {
    String known = drivetrain.parts().stream().map(Part::name).collect(joining(", "));
    return "the drivetrain has no "
        + name
        + (known.isEmpty() ? "; describe its stages and bearings" : "; use one of " + known);
  }
}
