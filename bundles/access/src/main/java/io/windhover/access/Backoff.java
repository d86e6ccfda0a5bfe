package io.windhover.access;

import java.net.InetAddress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/**
 * Slows guessing: after three failures each further one doubles a pause, up to half a minute. It
 * counts for each pair of client and user, so a guesser holds up nobody at another address. Not
 * safe for threads.
 */
final class Backoff {

  record Key(InetAddress client, String user) {}

  private record Failures(int count, long lastNanos) {}

  static final int MAX_KEYS = 10_000;

  private static final int FREE_FAILURES = 3;
  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);
  private static final Duration MEMORY = Duration.ofMinutes(15);

  private final LongSupplier nanoTime;
  private final Map<Key, Failures> oldestFirst = new LinkedHashMap<>();

  Backoff(LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
  }

  /** How long until the next attempt is heard; zero if it is now. */
  Duration pause(Key key) {
    Failures failures = oldestFirst.get(key);
    if (failures == null || failures.count() < FREE_FAILURES) {
      return Duration.ZERO;
    }
    long seconds = 1L << Math.min(failures.count() - FREE_FAILURES, Long.SIZE - 2);
    Duration left =
        Duration.ofSeconds(Math.min(seconds, LONGEST_PAUSE.toSeconds())).minus(age(failures));
    return left.isNegative() ? Duration.ZERO : left;
  }

  /** A success forgives nothing: a guesser may share its address with a client that polls. */
  void failed(Key key) {
    Failures before = oldestFirst.remove(key);
    int count = before == null || age(before).compareTo(MEMORY) > 0 ? 0 : before.count();
    oldestFirst.put(key, new Failures(count + 1, nanoTime.getAsLong()));
    if (oldestFirst.size() > MAX_KEYS) {
      oldestFirst.remove(oldestFirst.keySet().iterator().next());
    }
  }

  private Duration age(Failures failures) {
    return Duration.ofNanos(nanoTime.getAsLong() - failures.lastNanos());
  }
}
