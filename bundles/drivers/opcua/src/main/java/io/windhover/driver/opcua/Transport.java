package io.windhover.driver.opcua;

import static org.eclipse.milo.opcua.stack.core.types.builtin.unsigned.Unsigned.uint;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.HashedWheelTimer;
import io.netty.util.concurrent.DefaultThreadFactory;
import io.windhover.acquisition.waveform.Feed;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor.DiscardPolicy;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.transport.client.tcp.OpcTcpClientTransportConfigBuilder;

/**
 * The threads of one attempt to connect. Milo's shared ones would outlive the bundle, and releasing
 * them would stop its other users. Ending these closes every socket, also one that opens late, and
 * leaves Milo nothing to reconnect with.
 */
final class Transport implements AutoCloseable {
  static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(5);
  private static final int STOP_SECONDS = 2;

  private final ThreadFactory threads = new DefaultThreadFactory("windhover-controller-io", true);
  private final ExecutorService executor =
      new ThreadPoolExecutor(
          0,
          Integer.MAX_VALUE,
          1,
          TimeUnit.MINUTES,
          new SynchronousQueue<>(),
          threads,
          new DiscardPolicy());
  private final ScheduledExecutorService scheduler =
      new ScheduledThreadPoolExecutor(1, threads, new DiscardPolicy());
  private final EventLoopGroup network = new NioEventLoopGroup(1, threads);
  private final HashedWheelTimer timer = new HashedWheelTimer(threads);
  private final CompletableFuture<?> stopping;

  Transport(CompletableFuture<?> stopping) {
    this.stopping = stopping;
  }

  void configure(OpcTcpClientTransportConfigBuilder config) {
    config
        .setConnectTimeout(uint(REQUEST_TIMEOUT.toMillis()))
        .setAcknowledgeTimeout(uint(REQUEST_TIMEOUT.toMillis()))
        .setExecutor(executor)
        .setScheduledExecutor(scheduler)
        .setEventLoop(network)
        .setWheelTimer(timer);
  }

  /** Runs blocking calls of Milo's, so that waiting for them can be given up. */
  <T> T call(Callable<T> calls, Duration patience) throws IOException {
    return await(
        CompletableFuture.supplyAsync(
            () -> {
              try {
                return calls.call();
              } catch (Exception e) {
                throw new CompletionException(e);
              }
            },
            executor),
        patience);
  }

  /** Waits for an answer, but not once the driver stops. */
  <T> T await(CompletableFuture<T> answer, Duration patience) throws IOException {
    try {
      CompletableFuture.anyOf(answer, stopping).get(patience.toMillis(), TimeUnit.MILLISECONDS);
      if (!answer.isDone()) {
        throw new InterruptedIOException("the driver stops");
      }
      return answer.get();
    } catch (ExecutionException e) {
      throw new IOException(describe(e), e);
    } catch (TimeoutException e) {
      // Completing it also takes it off the list of those that wait for the stop.
      answer.cancel(false);
      throw new IOException("no answer within " + patience.toSeconds() + " s", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the driver stops", e);
    }
  }

  private static String describe(Throwable failure) {
    Throwable cause = failure;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return cause instanceof UaException refusal
        ? Connection.name(refusal.getStatusCode())
        : Feed.describe(cause);
  }

  @Override
  public void close() {
    executor.shutdownNow();
    scheduler.shutdownNow();
    network
        .shutdownGracefully(0, STOP_SECONDS, TimeUnit.SECONDS)
        .awaitUninterruptibly(STOP_SECONDS, TimeUnit.SECONDS);
    timer.stop();
  }
}
