package io.windhover.driver.stream;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.ReadableByteChannel;

/** Where bytes come from. */
interface Source {

  /** Its address, for people. */
  String name();

  /** An attempt to read it, which has not begun yet. */
  Attempt attempt() throws IOException;

  /** Closing it, from any thread, ends a wait in {@link #open} or in a read. */
  interface Attempt extends Closeable {
    ReadableByteChannel open() throws IOException;
  }
}
