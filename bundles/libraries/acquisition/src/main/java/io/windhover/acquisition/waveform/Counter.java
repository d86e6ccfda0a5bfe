package io.windhover.acquisition.waveform;

/** Follows a source's counter of frames or blocks, which wraps round. */
public final class Counter {
  private boolean started;
  private long expected;

  /**
   * Whether this count is not the one after the last. The first never is a jump.
   *
   * @param bits the counter's width, signed or not
   */
  public boolean jumpsTo(long count, int bits) {
    boolean jumped = started && (count - expected) << (Long.SIZE - bits) != 0;
    started = true;
    expected = count + 1;
    return jumped;
  }
}
