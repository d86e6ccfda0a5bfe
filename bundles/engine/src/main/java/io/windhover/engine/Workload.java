package io.windhover.engine;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Lets only so many monitors work at once as the heap has room for, in the order in which they
 * asked. One is always let in. Guarded by the engine's lock.
 */
final class Workload {

  /** The rest is for the framework, the bridges, the monitors' state and what drivers hold. */
  private static final double HEAP_SHARE = 0.4;

  /** What a monitor is taken to need: so many times the recording's size, and at least so much. */
  private static final int COPIES = 6;

  private static final long LEAST_BYTES = 24_000_000;

  /** One that takes longer no longer counts, so that a monitor that hangs holds up nobody. */
  private static final Duration COUNTED = Duration.ofMinutes(1);

  private record Claim(long bytes, long sinceNanos) {}

  private final long heap;
  private final Set<Object> waiting = new LinkedHashSet<>();
  private final Map<Object, Claim> working = new HashMap<>();

  Workload(long heap) {
    this.heap = heap;
  }

  /** In bytes: a larger recording would leave no room to assess it. */
  long largestRecording() {
    return heap / 4;
  }

  /** Ask again until it says yes, and then {@link #leave}; or leave to give up the place. */
  boolean admits(Object worker, long recordingBytes) {
    waiting.add(worker);
    long now = System.nanoTime();
    working.values().removeIf(claim -> now - claim.sinceNanos > COUNTED.toNanos());
    long needed = Math.max(LEAST_BYTES, COPIES * recordingBytes);
    long claimed = working.values().stream().mapToLong(Claim::bytes).sum();
    boolean admitted =
        waiting.iterator().next().equals(worker)
            && (claimed == 0 || claimed + needed <= HEAP_SHARE * heap);
    if (admitted) {
      waiting.remove(worker);
      working.put(worker, new Claim(needed, now));
    }
    return admitted;
  }

  /** Returns whether that may let another in. */
  boolean leave(Object worker) {
    boolean present = waiting.remove(worker) || working.remove(worker) != null;
    return present && !waiting.isEmpty();
  }
}
