package io.windhover.driver.stream;

import io.windhover.acquisition.Backoff;
import io.windhover.acquisition.waveform.Feed;
import io.windhover.driver.stream.Source.Attempt;
import io.windhover.serving.Threads;
import java.io.IOException;
import java.nio.channels.ReadableByteChannel;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that reads one stream into its feed, and opens it again whenever it ends. */
final class StreamReader implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StreamReader.class);
  private static final Duration STOP_LIMIT = Duration.ofSeconds(2);

  private final StreamSettings settings;
  private final Feed feed;
  private final Backoff backoff = Backoff.standard(Backoff.STEADY_CLOCK);
  private final CountDownLatch stopping = new CountDownLatch(1);
  private final Thread thread;
  private volatile @Nullable Attempt current;

  StreamReader(StreamSettings settings, Feed feed) {
    this.settings = settings;
    this.feed = feed;
    thread = Threads.daemon("stream-" + settings.waveform().measurement().name(), this::run);
    thread.start();
  }

  private void run() {
    try {
      while (!stopping.await(backoff.remaining().toMillis(), TimeUnit.MILLISECONDS)) {
        try {
          readToEnd();
          feed.explain("the sender closed it");
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          feed.explain(Feed.describe(e));
        }
        if (stopping.getCount() > 0) {
          feed.gap();
        }
        backoff.failed();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void readToEnd() throws IOException {
    try (Attempt attempt = settings.source().attempt()) {
      current = attempt;
      if (stopping.getCount() > 0) {
        ReadableByteChannel channel = attempt.open();
        Frames frames = new Frames(settings, feed);
        while (frames.read(channel)) {
          backoff.succeeded();
        }
      }
    }
  }

  @Override
  public void close() {
    stopping.countDown();
    try {
      Attempt attempt = current;
      if (attempt != null) {
        attempt.close();
      }
      Threads.awaitEnd(thread, STOP_LIMIT);
    } catch (IOException e) {
      LOG.warn("{} stays open until its sender acts: {}", settings.source().name(), e.toString());
    }
  }
}
