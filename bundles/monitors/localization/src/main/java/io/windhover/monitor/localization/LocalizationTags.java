package io.windhover.monitor.localization;

import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.tag.Tag;
import io.windhover.monitor.localization.Finding.Damage;
import io.windhover.monitor.localization.Finding.Located;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the monitor publishes about one measurement. */
final class LocalizationTags {

  private static final double PERCENT = 100;

  private final String prefix;
  private final List<String> places;
  private final DamageTags first;
  private final DamageTags second;
  private final Tag runnerUp;
  private final Tag explanation;
  private final Tag modelError;
  private final Tag modelMac;
  private final Tag modelReason;

  private record DamageTags(Tag place, Tag confidence, Tag loss, Tag low, Tag high) {

    static DamageTags of(String start, String which) {
      return new DamageTags(
          Tag.text(start + "Location", "The " + which + " that has lost stiffness"),
          Tag.number(start + "LocationConfidence", "%", "How sure the " + which + " is"),
          Tag.number(start + "StiffnessLoss", "%", "The loss at the " + which),
          Tag.number(start + "StiffnessLossLow", "%", "Lower end of that loss's 95 % interval"),
          Tag.number(start + "StiffnessLossHigh", "%", "Upper end of that loss's 95 % interval"));
    }

    Stream<Tag> all() {
      return Stream.of(place, confidence, loss, low, high);
    }
  }

  LocalizationTags(String prefix, List<String> places) {
    this.prefix = prefix;
    this.places = places;
    first = DamageTags.of(prefix + ".", "place");
    second = DamageTags.of(prefix + ".Second", "second place");
    runnerUp = Tag.text(prefix + ".RunnerUp", "The place that explains the change next best");
    explanation =
        Tag.text(prefix + ".LocationReason", "Where and how much, or why that is unknown");
    modelError = Tag.number(prefix + ".Model.FrequencyError", "%", "The tuned model's worst miss");
    modelMac = Tag.number(prefix + ".Model.Mac", "", "The tuned model's worst likeness of shape");
    modelReason = Tag.text(prefix + ".Model.Reason", "How well the model fits the healthy modes");
  }

  List<Tag> all() {
    return Stream.concat(findings(), Stream.of(explanation, modelError, modelMac, modelReason))
        .toList();
  }

  void setUntuned(Result result) {
    result
        .unknown(modelError)
        .unknown(modelMac)
        .set(modelReason, "The model is tuned once the healthy modes are learned.");
  }

  void setModel(Result result, TunedModel tuned) {
    result
        .set(modelError, PERCENT * tuned.worstError())
        .set(modelMac, tuned.worstMac())
        .set(modelReason, Wording.fit(tuned));
  }

  void setUnknown(Result result, String why) {
    findings().forEach(result::unknown);
    result.set(explanation, why).plot(plot(List.of()));
  }

  void set(Result result, Finding finding, String basis) {
    setUnknown(result, Wording.of(finding, places) + " " + basis);
    if (finding instanceof Located located) {
      set(result, first, located.damages().get(0));
      located.damages().stream().skip(1).findFirst().ifPresent(each -> set(result, second, each));
      located.runnerUp().ifPresent(other -> result.set(runnerUp, places.get(other.place())));
      result.plot(plot(layers(located)));
    }
  }

  private void set(Result result, DamageTags tags, Damage damage) {
    result
        .set(tags.place, places.get(damage.place()))
        .set(tags.confidence, PERCENT * damage.confidence())
        .set(tags.loss, PERCENT * damage.loss())
        .set(tags.low, PERCENT * damage.low())
        .set(tags.high, PERCENT * damage.high());
  }

  private Stream<Tag> findings() {
    return Stream.of(first.all(), second.all(), Stream.of(runnerUp)).flatMap(tags -> tags);
  }

  private List<Layer> layers(Located located) {
    double[] numbers = IntStream.rangeClosed(1, places.size()).asDoubleStream().toArray();
    double[] losses = new double[places.size()];
    List<Layer> layers = new ArrayList<>();
    layers.add(
        Layer.points(
            "If no other place were damaged",
            numbers,
            Arrays.stream(located.alone()).map(loss -> PERCENT * loss).toArray()));
    for (Damage damage : located.damages()) {
      double number = numbers[damage.place()];
      losses[damage.place()] = PERCENT * damage.loss();
      layers.add(
          Layer.line(
              "95 % interval",
              new double[] {number, number},
              new double[] {PERCENT * damage.low(), PERCENT * damage.high()}));
    }
    layers.add(0, Layer.bars("Estimate", numbers, losses));
    return layers;
  }

  private Plot plot(List<Layer> layers) {
    return new Plot(
        prefix + ".Loss",
        "Loss of stiffness by place",
        Axis.named(places),
        Axis.linear("Loss", "%"),
        layers);
  }
}
