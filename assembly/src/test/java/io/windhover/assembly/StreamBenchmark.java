package io.windhover.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import io.windhover.assembly.Program.Running;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Streams 16 channels at 51.2 kHz through the real appliance, for {@code -Dstream.seconds} or ten
 * minutes. The sender behaves like a converter: it keeps its pace, and drops what has not been
 * taken within a quarter of a second.
 */
class StreamBenchmark {
  private static final int CHANNELS = 16;
  private static final int RATE = 51_200;

  /** The longest that the limit on samples allows. */
  private static final int RECORDING_SECONDS = 6;

  private static final int FRAME_BYTES = (CHANNELS + 1) * Integer.BYTES;
  private static final int BLOCKS_A_SECOND = 100;
  private static final int BLOCK_FRAMES = RATE / BLOCKS_A_SECOND;
  private static final long BLOCK_NANOS = 1_000_000_000 / BLOCKS_A_SECOND;
  private static final long HELD_NANOS = 250_000_000;
  private static final int SEND_BUFFER_BYTES = 1 << 16;

  private final Random random = new Random(1);
  private final int[] noise =
      IntStream.range(0, 1 << 20).map(unused -> (int) (1e5 * random.nextGaussian())).toArray();
  private volatile long droppedFrames;

  @Test
  void losesNoSample(@TempDir Path folder) throws Exception {
    long recordings = Integer.getInteger("stream.seconds", 600) / RECORDING_SECONDS;
    long seconds = recordings * RECORDING_SECONDS;
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      Site site = Site.create(folder, measurement(server.socket().getLocalPort()));
      Thread sender = new Thread(() -> send(server));
      sender.start();
      try (Running appliance = Program.BUILT.run(site)) {
        Site.await()
            .atMost(Site.PATIENCE.plusSeconds(seconds))
            .pollInterval(Duration.ofSeconds(1))
            .until(() -> assessed(site) >= recordings);
        String health = Program.BUILT.call("status", "--data", site.data()).out();
        ProcessHandle process = appliance.process().toHandle();
        System.out.printf(
            Locale.ROOT,
            "%d s, %,d samples in %d recordings; the sender dropped %d frames%nCPU with the start: %d s%n%s",
            seconds,
            seconds * RATE * CHANNELS,
            recordings,
            droppedFrames,
            process.info().totalCpuDuration().orElseThrow().toSeconds(),
            health);
        assertThat(droppedFrames).isZero();
        assertThat(health).contains("Gaps: 0, overruns: 0");
      } finally {
        sender.interrupt();
        sender.join();
      }
      assertThat(site.data().resolve("log/windhover.log"))
          .content()
          .doesNotContain("ERROR", "OutOfMemory");
    }
  }

  private static String measurement(int port) {
    List<String> channels =
        IntStream.rangeClosed(1, CHANNELS)
            .mapToObj("{name: a%d, unit: g, scale: 1e-6}"::formatted)
            .toList();
    return "kind: drivetrain, rate: %d, recording: {seconds: %d}, channels: %s,"
            .formatted(RATE, RECORDING_SECONDS, channels)
        + " stream: {host: 127.0.0.1, port: %d, format: int32, byteOrder: big,".formatted(port)
        + " columns: %1$d, counter: %1$d}".formatted(CHANNELS + 1);
  }

  private static long assessed(Site site) {
    JsonObject tag = site.tags().getAsJsonObject("Appliance.Recordings");
    return tag == null || tag.get("value").isJsonNull() ? 0 : tag.get("value").getAsLong();
  }

  /** Sends to the first caller only, so that a second connection fails the benchmark. */
  private void send(ServerSocketChannel server) {
    try (SocketChannel channel = server.accept()) {
      channel.configureBlocking(false);
      channel.setOption(StandardSocketOptions.SO_SNDBUF, SEND_BUFFER_BYTES);
      ByteBuffer bytes = ByteBuffer.allocate(BLOCK_FRAMES * FRAME_BYTES);
      long start = System.nanoTime();
      for (int block = 0; !Thread.currentThread().isInterrupted(); block++) {
        long due = start + (block + 1) * BLOCK_NANOS;
        fill(bytes, block);
        LockSupport.parkNanos(due - System.nanoTime());
        write(channel, bytes, due + HELD_NANOS);
      }
    } catch (IOException ended) {
      System.out.println("The sender ends: " + ended);
    }
  }

  private void fill(ByteBuffer bytes, int block) {
    bytes.clear();
    int next = random.nextInt(noise.length - BLOCK_FRAMES * CHANNELS);
    for (int frame = 0; frame < BLOCK_FRAMES; frame++) {
      for (int channel = 0; channel < CHANNELS; channel++) {
        bytes.putInt(noise[next++]);
      }
      bytes.putInt(block * BLOCK_FRAMES + frame);
    }
    bytes.flip();
  }

  /** Past the deadline it only finishes the frame that it has begun. */
  private void write(SocketChannel channel, ByteBuffer bytes, long deadline) throws IOException {
    while (bytes.hasRemaining() && !Thread.currentThread().isInterrupted()) {
      if (channel.write(bytes) == 0) {
        if (System.nanoTime() > deadline) {
          int whole = bytes.remaining() / FRAME_BYTES;
          droppedFrames += whole;
          bytes.limit(bytes.limit() - whole * FRAME_BYTES);
        }
        LockSupport.parkNanos(BLOCK_NANOS / 10);
      }
    }
  }
}
