package io.windhover.simulation;

import io.windhover.api.settings.Settings;
import io.windhover.mechanics.rotor.RotorDesign;
import io.windhover.simulation.rotor.BladeCondition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Something wrong with one blade, or with all.
 *
 * @param blade from 1, or {@link #ALL}
 * @param size kg/m of ice, percent of stiffness, or the second at which the pitch drive sticks
 * @param span metres from the root to the middle of a loss of stiffness
 */
record BladeFault(int blade, Kind kind, double size, double span, Onset onset) implements Fault {

  private static final int ALL = 0;

  /** As shares of the blade's length: where stiffness is lost unless stated, and over how much. */
  private static final double USUAL_SPAN = 14 / 61.5;

  private static final double EXTENT = 0.1;

  /** With its usual and its greatest size. */
  enum Kind {
    ICE(4, 100),
    STIFFNESS(5, 90),
    PITCH(50, 86_400);

    private final double usual;
    private final double greatest;

    Kind(double usual, double greatest) {
      this.usual = usual;
      this.greatest = greatest;
    }
  }

  static BladeFault read(Settings item, RotorDesign design) {
    Settings blade = item.get("blade");
    Kind kind = item.get("fault").choice(Kind.class);
    double length = design.bladeLength();
    return new BladeFault(
        blade.text().equals("all") ? ALL : blade.integer(1, RotorDesign.BLADES),
        kind,
        item.get("size").or(kind.usual).number(0, kind.greatest),
        kind == Kind.STIFFNESS ? item.get("span").or(USUAL_SPAN * length).number(0, length) : 0,
        Onset.read(item));
  }

  static boolean isMeant(String text) {
    return text.strip().matches("(?i)blade(\\d+|s):(?!\\d).*");
  }

  /** Reads {@code Blade2:ice:4@first+over}; all after the kind may be left out. */
  static BladeFault parse(String text, RotorDesign design) {
    FaultSpec spec =
        new FaultSpec(
            text,
            "(?i)blade([1-3s]):(ice|stiffness|pitch)((?::\\d+(?:\\.\\d+)?)?)",
            "write Blade1 to Blade3 or Blades, then ice, stiffness or pitch, such as Blade2:ice:4@100");
    Kind kind = Kind.valueOf(spec.part(2).toUpperCase(Locale.ROOT));
    double size =
        spec.part(3).isEmpty() ? kind.usual : Double.parseDouble(spec.part(3).substring(1));
    if (size > kind.greatest) {
      throw spec.refusal("the size must be at most " + FaultSpec.plain(kind.greatest));
    }
    int blade = spec.part(1).equalsIgnoreCase("s") ? ALL : Integer.parseInt(spec.part(1));
    return new BladeFault(blade, kind, size, USUAL_SPAN * design.bladeLength(), spec.onset());
  }

  static List<BladeFault> among(List<Fault> faults) {
    return faults.stream()
        .filter(BladeFault.class::isInstance)
        .map(BladeFault.class::cast)
        .toList();
  }

  /** What all the scene's faults make of a blade, counted from 1. */
  static BladeCondition condition(int blade, Scene scene, RotorDesign design) {
    double ice = 0;
    double sticksAt = Double.POSITIVE_INFINITY;
    List<BladeFault> losses = new ArrayList<>();
    for (BladeFault fault : among(scene.faults())) {
      double progress = fault.onset.progress(scene.index());
      if (progress > 0 && (fault.blade == blade || fault.blade == ALL)) {
        switch (fault.kind) {
          case ICE -> ice += progress * fault.size;
          case STIFFNESS -> losses.add(fault);
          case PITCH -> {
            boolean now = scene.index() + 1 == fault.onset.first();
            sticksAt = Math.min(sticksAt, now ? fault.size : Double.NEGATIVE_INFINITY);
          }
        }
      }
    }
    double reach = EXTENT / 2 * design.bladeLength();
    return new BladeCondition(
        ice,
        at ->
            losses.stream()
                .filter(loss -> Math.abs(at - loss.span) <= reach)
                .mapToDouble(loss -> 1 - loss.reached(scene.index()) / 100)
                .reduce(1, (one, other) -> one * other),
        sticksAt);
  }

  /** Its column of {@code truth.csv}. */
  String label() {
    return (blade == ALL ? "blades" : "blade" + blade) + "." + kind.name().toLowerCase(Locale.ROOT);
  }

  /** Its size by that recording; for a pitch drive, 1 once it sticks. */
  double reached(int index) {
    return kind == Kind.PITCH ? Math.signum(onset.progress(index)) : size * onset.progress(index);
  }

  @Override
  public String describe(int index, Schedule schedule) {
    String what =
        switch (kind) {
          case ICE -> "ice of up to " + FaultSpec.plain(size) + " kg/m";
          case STIFFNESS ->
              "lost up to " + FaultSpec.plain(size) + " % of its stiffness in one place";
          case PITCH -> "a stuck pitch drive";
        };
    return (blade == ALL ? "each blade" : "blade " + blade)
        + " has "
        + what
        + onset.since(schedule);
  }
}
