package io.windhover.simulation;

import java.util.SplittableRandom;

/** A source of chance that splits by name, so that adding one use changes no other. */
record Seed(long value) {

  Seed split(String name) {
    return split(name.hashCode());
  }

  Seed split(long number) {
    return new Seed(new SplittableRandom(random().nextLong() + number).nextLong());
  }

  /** The same sequence at every call. */
  SplittableRandom random() {
    return new SplittableRandom(value);
  }
}
