package io.windhover.monitor.loads;

import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The evidence for one spot's damage. */
record SpotPlots(Spot spot) {

  /** A history is shown by its least and greatest value in each of so many stretches. */
  private static final int STRETCHES = 300;

  private static final Axis DAMAGE = Axis.linear("Damage", "");

  void drawLife(Outlook outlook, Result result) {
    Ledger ledger = outlook.ledger();
    result.plot(
        plot(
            "Cycles",
            "cycles by range and mean",
            Axis.logarithmic("Range", "MPa"),
            Axis.linear("Mean", "MPa"),
            ledger.cycles().grid(spot.rating())));
    if (ledger.exposure().measured()[WindClass.UNKNOWN] < ledger.exposure().measuredSeconds()) {
      result.plot(byWind(outlook));
    }
    if (spot.azimuths().length > 1) {
      result.plot(
          plot(
              "Around",
              "damage around the wall",
              Axis.linear("Azimuth", "°"),
              DAMAGE,
              Layer.line("Counted", spot.azimuths(), ledger.damages())));
    }
    if (Double.isFinite(outlook.likely().remainingYears())) {
      result.plot(
          plot(
              "Life",
              "damage in the years to come",
              Axis.linear("From now", "years"),
              DAMAGE,
              ahead("5 % more stress", outlook.harsh()),
              ahead("As measured", outlook.likely()),
              ahead("5 % less stress", outlook.mild())));
    }
  }

  void drawStress(double[] history, double seconds, Result result) {
    double[] stress = DoubleStream.of(history).map(spot.rating()::stress).toArray();
    result.plot(
        plot(
            "Stress",
            "stress in the last recording",
            Axis.linear("Time", "s"),
            Axis.linear("Stress", "MPa"),
            outline(stress, seconds)));
  }

  /** Thinned so that no peak is lost. */
  private static Layer outline(double[] history, double seconds) {
    int stretch = Math.max(1, history.length / STRETCHES);
    IntStream.Builder kept = IntStream.builder();
    for (int start = 0; start < history.length; start += stretch) {
      int least = start;
      int greatest = start;
      for (int at = start; at < Math.min(history.length, start + stretch); at++) {
        least = history[at] < history[least] ? at : least;
        greatest = history[at] > history[greatest] ? at : greatest;
      }
      kept.add(least).add(greatest);
    }
    int[] samples = kept.build().sorted().distinct().toArray();
    return Layer.line(
        "Stress",
        IntStream.of(samples).mapToDouble(at -> at * seconds / history.length).toArray(),
        IntStream.of(samples).mapToDouble(at -> history[at]).toArray());
  }

  private Plot byWind(Outlook outlook) {
    double[] missed = outlook.ledger().exposure().missed();
    double[] rates = outlook.likely().rates();
    double[] speeds = byClass(each -> WindClass.lower(each) + WindClass.WIDTH / 2);
    double[] counted = outlook.ledger().worst().counted().byWind(Rating.DAMAGE);
    return plot(
        "Wind",
        "damage by wind speed",
        Axis.linear("Wind speed", "m/s"),
        DAMAGE,
        Layer.bars(
            "With what is filled in",
            speeds,
            byClass(each -> counted[each] + rates[each] * missed[each])),
        Layer.bars("Counted", speeds, byClass(each -> counted[each])));
  }

  private static double[] byClass(IntToDoubleFunction value) {
    return IntStream.range(0, WindClass.UNKNOWN).mapToDouble(value).toArray();
  }

  private static Layer ahead(String label, Life life) {
    double years = life.remainingYears();
    return Layer.line(
        label,
        new double[] {0, Double.isFinite(years) ? years : Double.NaN},
        new double[] {life.used(), Math.max(1, life.used())});
  }

  private Plot plot(String name, String title, Axis x, Axis y, Layer... layers) {
    return new Plot(spot.prefix() + "." + name, spot.name() + ": " + title, x, y, List.of(layers));
  }
}
