package io.windhover.monitor.structure;

import io.windhover.api.monitor.Result;
import io.windhover.api.tag.Tag;
import io.windhover.api.turbine.Measurement;
import java.util.List;

/** What the monitor publishes about one measurement. */
record StructureTags(Tag status, Tag damage, Tag nullSpace, Tag autoregressive, Tag progress) {

  static StructureTags of(Measurement measurement) {
    String prefix = measurement.tagPrefix("Structure");
    return new StructureTags(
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

  void set(Result result, Reference.Indices indices) {
    result
        .set(damage, indices.damage())
        .set(nullSpace, indices.nullSpace())
        .set(autoregressive, indices.autoregressive());
  }

  void clearIndices(Result result) {
    result.unknown(damage).unknown(nullSpace).unknown(autoregressive);
  }
}
