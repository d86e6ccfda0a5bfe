package io.windhover.mechanics.drivetrain;

import io.windhover.api.settings.Settings;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Reads a bearing's orders from its geometry, or as a catalogue gives them. */
final class BearingEntry {

  private static final List<String> GEOMETRY =
      List.of("elements", "elementDiameter", "pitchDiameter", "contactAngle");

  private static final int MAX_ELEMENTS = 500;

  /** Rounded diameters may make the elements of a full bearing overlap by this factor. */
  private static final double TIGHTEST_FIT = 1.05;

  /** The cosine of 58 degrees. Only thrust bearings have steeper contact. */
  private static final double STEEPEST_CONTACT = 0.53;

  private BearingEntry() {}

  static BearingOrders orders(Settings item) {
    boolean hasGeometry = GEOMETRY.stream().anyMatch(key -> item.get(key).isPresent());
    Settings orders = item.get("orders");
    if (hasGeometry == orders.isPresent()) {
      throw item.error(
          "needs either elements, elementDiameter and pitchDiameter,"
              + " or \"orders: {outer: 3.585, inner: 5.415}\" from its maker's catalogue");
    }
    return hasGeometry ? fromGeometry(item) : fromCatalogue(orders);
  }

  private static BearingOrders fromGeometry(Settings item) {
    int elements = item.get("elements").integer(3, MAX_ELEMENTS);
    double element = item.get("elementDiameter").positive();
    double pitch = item.get("pitchDiameter").positive();
    if (element > TIGHTEST_FIT * pitch * Math.sin(Math.PI / elements)) {
      throw item.error(
          elements
              + " such elements do not fit on this pitch diameter;"
              + " give both diameters in mm, and count the elements of one row");
    }
    if (element < pitch / MAX_ELEMENTS) {
      throw item.get("elementDiameter")
          .error("is too small for the pitch diameter; give both in mm");
    }
    return BearingOrders.of(elements, element, pitch, item.get("contactAngle").or(0).number(0, 90));
  }

  private static BearingOrders fromCatalogue(Settings orders) {
    OptionalDouble outer = order(orders.get("outer"), 1, MAX_ELEMENTS);
    OptionalDouble inner = order(orders.get("inner"), 1, MAX_ELEMENTS);
    OptionalDouble element = order(orders.get("element"), 0.5, MAX_ELEMENTS);
    OptionalDouble cage = order(orders.get("cage"), 0.1, 0.5);
    if (Stream.of(outer, inner, element, cage).allMatch(OptionalDouble::isEmpty)) {
      throw orders.error("needs at least one of outer, inner, element and cage");
    }
    if (outer.isEmpty() || inner.isEmpty()) {
      return new BearingOrders(outer, inner, element, cage);
    }
    if (outer.getAsDouble() > inner.getAsDouble()) {
      throw orders.error("outer is above inner, which no bearing has; swap them");
    }
    double elements = outer.getAsDouble() + inner.getAsDouble();
    double ratio = (inner.getAsDouble() - outer.getAsDouble()) / elements;
    return new BearingOrders(
        outer,
        inner,
        element.stream().map(given -> strikes(given, ratio)).findFirst(),
        OptionalDouble.of(cage.orElse((1 - ratio) / 2)));
  }

  /**
   * Some catalogues give an element's spin, and others its strikes, which are twice that. The races
   * settle which: strikes are cos(a) (1 - r²)/r, so a spin would imply a cosine of 0.5 at most.
   */
  private static double strikes(double given, double ratio) {
    double cosine = given * ratio / (1 - ratio * ratio);
    return cosine < STEEPEST_CONTACT && 2 * cosine > STEEPEST_CONTACT ? 2 * given : given;
  }

  private static OptionalDouble order(Settings value, double min, double max) {
    return value.isPresent() ? OptionalDouble.of(value.number(min, max)) : OptionalDouble.empty();
  }
}
