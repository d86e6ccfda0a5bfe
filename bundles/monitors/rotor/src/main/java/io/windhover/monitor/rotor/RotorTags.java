package io.windhover.monitor.rotor;

import io.windhover.api.tag.Tag;
import io.windhover.mechanics.rotor.RotorChannel;
import io.windhover.mechanics.rotor.RotorDesign;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The tags of one rotor.
 *
 * @param blades the numbers of those that have sensors
 * @param sways whether an inertial unit on hub or nacelle may be there
 */
record RotorTags(String prefix, List<Integer> blades, boolean sways) {

  /** With no channels listed, only the recordings can tell what there is. */
  static RotorTags of(String prefix, List<RotorChannel> listed) {
    return new RotorTags(
        prefix,
        IntStream.rangeClosed(1, RotorDesign.BLADES)
            .filter(
                blade ->
                    listed.isEmpty()
                        || listed.stream()
                            .anyMatch(each -> each.sensesBlade() && each.blade() == blade))
            .boxed()
            .toList(),
        listed.isEmpty() || listed.stream().anyMatch(each -> each.blade() < RotorChannel.ROTOR));
  }

  List<Tag> all() {
    List<Tag> all = new ArrayList<>(numbers());
    blades.forEach(blade -> all.addAll(List.of(status(blade), fault(blade))));
    return all;
  }

  /** Those that each recording either sets or makes unknown. */
  List<Tag> numbers() {
    List<Tag> numbers = new ArrayList<>(List.of(wind()));
    if (sways) {
      numbers.addAll(List.of(foreAft(), sideSide()));
    }
    for (int blade : blades) {
      numbers.addAll(
          List.of(
              tip(blade),
              index(blade),
              sag(blade),
              bend(blade),
              pitchIndex(blade),
              pitchError(blade)));
    }
    return numbers;
  }

  Tag wind() {
    return Tag.number(prefix + ".WindSpeed", "m/s", "Mean wind over the rotor, from its torque");
  }

  Tag foreAft() {
    return Tag.number(prefix + ".Nacelle.ForeAft", "m", "RMS sway of the nacelle along the shaft");
  }

  Tag sideSide() {
    return Tag.number(
        prefix + ".Nacelle.SideSide", "m", "RMS sway of the nacelle across the shaft");
  }

  Tag status(int blade) {
    return Tag.status(name(blade, "Status"), "Ice, stiffness and pitch drive of blade " + blade);
  }

  Tag fault(int blade) {
    return Tag.choice(
        name(blade, "Fault"),
        Stream.of(Finding.Fault.values()).map(Enum::name).toList(),
        "What is wrong with blade " + blade);
  }

  Tag tip(int blade) {
    return number(blade, "TipDeflection", "m", "Mean flapwise deflection at the tip");
  }

  Tag index(int blade) {
    return number(blade, "Index", "", "Evidence, with 1 as its limit, of ice or lost stiffness");
  }

  Tag sag(int blade) {
    return number(blade, "Sag", "%", "Change of the edgewise bending under its own weight");
  }

  Tag bend(int blade) {
    return number(blade, "Bend", "%", "Change of the flapwise bending under thrust");
  }

  Tag pitchIndex(int blade) {
    return number(blade, "PitchIndex", "", "Evidence, with 1 as its limit, of a pitch fault");
  }

  Tag pitchError(int blade) {
    return number(
        blade, "PitchError", "°", "Greatest apparent error, towards feather, in the pitch");
  }

  private Tag number(int blade, String name, String unit, String meaning) {
    return Tag.number(name(blade, name), unit, meaning + " of blade " + blade);
  }

  private String name(int blade, String last) {
    return prefix + ".Blade" + blade + "." + last;
  }
}
