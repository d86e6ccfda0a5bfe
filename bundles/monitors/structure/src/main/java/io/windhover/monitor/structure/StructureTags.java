package io.windhover.monitor.structure;

import io.windhover.api.monitor.Result;
import io.windhover.api.plot.Axis;
import io.windhover.api.plot.Layer;
import io.windhover.api.plot.Plot;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import java.util.List;
import java.util.stream.IntStream;

/** What the monitor publishes about one measurement. */
record StructureTags(
    String prefix, Tag status, Tag damage, Tag nullSpace, Tag autoregressive, Tag progress) {

  static StructureTags of(Measurement measurement) {
    String prefix = measurement.tagPrefix("Structure");
    return new StructureTags(
        prefix,
        Tag.status(prefix + ".Status", "Whether the structure has changed since learning"),
        Tag.number(prefix + ".DamageIndex", "", "The greater of the two indices; 1 is the limit"),
        Tag.number(prefix + ".NullSpaceIndex", "", "The null-space indicator over its limit"),
        Tag.number(
            prefix + ".AutoregressiveIndex", "", "The autoregressive indicator over its limit"),
        Tag.number(prefix + ".LearningProgress", "%", "How far learning has come"));
  }

  List<Tag> all() {
    return List.of(status, damage, nullSpace, autoregressive, progress);
  }

  void set(Result result, Reference.Judgement indices, Trend trend) {
    result
        .set(damage, indices.damage())
        .set(nullSpace, indices.nullSpace())
        .set(autoregressive, indices.autoregressive())
        .plot(plot(trend.indices()));
  }

  void clearIndices(Result result) {
    result.unknown(damage).unknown(nullSpace).unknown(autoregressive);
  }

  /** Unlike the tag's trend, it needs no sound clock, and shows the limit beside a large index. */
  private Plot plot(double[] indices) {
    double[] ages = IntStream.rangeClosed(1 - indices.length, 0).asDoubleStream().toArray();
    return new Plot(
        prefix + ".History",
        "Damage index, recording by recording",
        Axis.linear("Judged recordings, the latest at 0", ""),
        Axis.logarithmic("Damage index", ""),
        List.of(
            Layer.line("Limit", new double[] {ages[0], 0}, new double[] {1, 1}),
            Layer.points("Damage index", ages, indices)));
  }
}
