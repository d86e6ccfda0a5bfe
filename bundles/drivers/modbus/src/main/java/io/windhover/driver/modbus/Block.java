package io.windhover.driver.modbus;

import io.windhover.acquisition.ConditionMapping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A request, with the values that lie whole within it. */
record Block(Request request, List<ConditionMapping<Source>> values) {

  /**
   * Groups values into few requests, none of which ends within a value.
   *
   * @param maxGap how many registers that nobody wants may be read to save a request
   */
  static List<Block> plan(
      int unitId, List<ConditionMapping<Source>> values, int maxRegisters, int maxGap) {
    List<ConditionMapping<Source>> sorted = new ArrayList<>(values);
    sorted.sort(
        Comparator.comparing(
            ConditionMapping::source,
            Comparator.comparing(Source::table).thenComparingInt(Source::address)));
    List<Block> blocks = new ArrayList<>();
    for (ConditionMapping<Source> value : sorted) {
      int last = blocks.size() - 1;
      if (last >= 0 && blocks.get(last).canTake(value.source(), maxRegisters, maxGap)) {
        blocks.set(last, blocks.get(last).with(value));
      } else {
        Source source = value.source();
        Request alone =
            new Request(unitId, source.table(), source.address(), source.type().registers());
        blocks.add(new Block(alone, List.of(value)));
      }
    }
    return List.copyOf(blocks);
  }

  private boolean canTake(Source source, int maxRegisters, int maxGap) {
    return source.table() == request.table()
        && source.address() - (request.address() + request.count()) <= maxGap
        && source.end() - request.address() <= maxRegisters;
  }

  private Block with(ConditionMapping<Source> value) {
    int count = Math.max(request.count(), value.source().end() - request.address());
    return new Block(
        new Request(request.unitId(), request.table(), request.address(), count),
        Stream.concat(values.stream(), Stream.of(value)).toList());
  }
}
