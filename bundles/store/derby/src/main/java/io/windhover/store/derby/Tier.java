package io.windhover.store.derby;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** How finely a stretch of history is kept. Each reading counts in exactly one tier. */
enum Tier {
  DETAIL(0, 1, 0.10),
  HOURS(1, 3_600_000_000L, 0.40),
  DAYS(2, 86_400_000_000L, 0.10);

  /** Its number in the database. */
  final int code;

  /** The length of a cell, in microseconds. */
  final long step;

  /** Its part of the database's room. */
  final double share;

  Tier(int code, long step, double share) {
    this.code = code;
    this.step = step;
    this.share = share;
  }

  List<Cell> cells(byte[] chunk) throws IOException {
    return this == DETAIL ? Cell.of(Point.unpackSeries(chunk)) : Cell.unpack(chunk, step);
  }

  Optional<Tier> coarser() {
    return Arrays.stream(values()).filter(tier -> tier.step > step).findFirst();
  }
}
