package io.windhover.mechanics.drivetrain;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** A drivetrain's orders in words, for a person to hold against the gearbox maker's data sheet. */
final class OrderTable {

  private static final MathContext DIGITS = new MathContext(5);

  private OrderTable() {}

  static List<String> of(Drivetrain drivetrain) {
    List<String> lines = new ArrayList<>();
    lines.add("Drivetrain, in orders: events per turn of the rotor");
    lines.add(
        "  Shafts: "
            + drivetrain.shafts().stream()
                .map(shaft -> shaft.name() + " " + number(shaft.order()))
                .collect(joining(", ")));
    for (Part part : drivetrain.parts()) {
      lines.add("  " + part.name() + ": " + heading(part));
      part.signatures().forEach(signature -> lines.add("    " + row(part, signature)));
    }
    for (Stage stage : drivetrain.stages()) {
      if (stage.output().order() < stage.input().order()) {
        lines.add(
            "Warning: "
                + stage.name()
                + " slows down; its wheel must be the gear on the rotor's side");
      }
    }
    for (Ambiguity ambiguity : drivetrain.ambiguities()) {
      lines.add("Warning: " + ambiguity.words() + ", so their rates cannot tell them apart");
    }
    return List.copyOf(lines);
  }

  private static String heading(Part part) {
    if (part instanceof Bearing bearing) {
      return bearing
          .planetOf()
          .map(
              stage ->
                  "planet bearing of " + stage.name() + ", turning " + number(stage.planetOrder()))
          .orElse("bearing on " + bearing.shaft().name());
    }
    Stage stage = (Stage) part;
    String ends = " stage from " + stage.input().name() + " to " + stage.output().name();
    String mesh = ", mesh " + number(stage.meshOrder());
    return stage instanceof PlanetaryStage planetary
        ? "planetary" + ends + mesh + ", planets passing " + number(planetary.passingOrder())
        : "parallel" + ends + mesh;
  }

  private static String row(Part part, Signature signature) {
    StringBuilder row = new StringBuilder(signature.fault().words());
    row.append(' ').append(number(signature.order()));
    if (part instanceof Bearing bearing && bearing.turnOrder() != 1) {
      row.append(" (").append(number(signature.order() / bearing.turnOrder()));
      row.append(" per turn of the bearing)");
    }
    if (signature.fault() == FaultKind.ELEMENT) {
      row.append(", twice its spin of ").append(number(signature.order() / 2));
    }
    if (!signature.sidebands().isEmpty()) {
      row.append(", sidebands at ");
      row.append(signature.sidebands().stream().map(OrderTable::number).collect(joining(" and ")));
    }
    return row.toString();
  }

  private static String number(double value) {
    return BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros().toPlainString();
  }
}
