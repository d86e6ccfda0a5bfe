package io.windhover.bridge.opcua;

import io.netty.channel.EventLoopGroup;
import io.netty.channel.nio.NioEventLoopGroup;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import org.eclipse.milo.opcua.sdk.server.OpcUaServer;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfig;
import org.eclipse.milo.opcua.sdk.server.OpcUaServerConfigBuilder;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransport;
import org.eclipse.milo.opcua.stack.transport.server.tcp.OpcTcpServerTransportConfig;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A Milo server that follows the tags. It has its own threads: Milo's shared ones would outlive the
 * bundle, and releasing them would stop every other user of Milo.
 */
final class TagServer implements Closeable {

  private static final Logger LOG = LoggerFactory.getLogger(TagServer.class);
  private static final int RESTORE_SECONDS = 15;
  private static final int STOP_SECONDS = 5;

  /** How to stop each part, the last one started first. */
  private final Deque<Runnable> stops = new ArrayDeque<>();

  private TagServer() {}

  /**
   * Opens the port only once the tags are restored: a client that reconnects after a restart and
   * misses a tag does not ask for it again. A broken store delays that, but cannot prevent it.
   */
  static TagServer open(
      OpcUaServerConfigBuilder settings, Sources sources, Gate gate, CountDownLatch tagsRestored)
      throws IOException, InterruptedException {
    TagServer opened = new TagServer();
    try {
      OpcUaServer server = opened.prepare(settings, sources, gate);
      if (!tagsRestored.await(RESTORE_SECONDS, TimeUnit.SECONDS)) {
        LOG.warn("The store is not open yet: OPC UA starts without the tags that it holds");
      }
      opened.listen(server);
      return opened;
    } catch (IOException | InterruptedException | RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  private OpcUaServer prepare(OpcUaServerConfigBuilder settings, Sources sources, Gate gate) {
    ThreadFactory threads = new DefaultThreadFactory("windhover-opcua", true);
    ExecutorService executor = Executors.newCachedThreadPool(threads);
    stops.push(executor::shutdown);
    ScheduledExecutorService scheduler = Executors.newSingleThreadScheduledExecutor(threads);
    stops.push(scheduler::shutdownNow);
    EventLoopGroup network = new NioEventLoopGroup(1, threads);
    stops.push(
        () ->
            network
                .shutdownGracefully(0, STOP_SECONDS, TimeUnit.SECONDS)
                .awaitUninterruptibly(STOP_SECONDS, TimeUnit.SECONDS));

    OpcUaServerConfig config =
        settings.setExecutor(executor).setScheduledExecutor(scheduler).build();
    OpcTcpServerTransportConfig transport =
        OpcTcpServerTransportConfig.newBuilder()
            .setExecutor(executor)
            .setEventLoop(network)
            .build();
    OpcUaServer server =
        new OpcUaServer(
            config, profile -> new OpcTcpServerTransport(transport), LenientEvents.SERVICES);
    Future<?> sweeping =
        scheduler.scheduleWithFixedDelay(
            () -> executor.execute(() -> gate.sweep(server.getSessionManager().getAllSessions())),
            1,
            1,
            TimeUnit.SECONDS);
    stops.push(() -> sweeping.cancel(false));

    TagNamespace namespace = new TagNamespace(server, sources, gate);
    namespace.startup();
    stops.push(namespace::shutdown);
    stops.push(sources.tags.subscribe(namespace::publish)::close);
    stops.push(sources.alarms.follow(namespace::publish)::close);
    return server;
  }

  private void listen(OpcUaServer server) throws IOException {
    stops.push(() -> server.shutdown().join());
    try {
      server.startup().join();
    } catch (CompletionException e) {
      throw new IOException("the port could not be opened", e);
    }
  }

  @Override
  public void close() {
    if (!stops.isEmpty()) {
      try {
        stops.pop().run();
      } finally {
        close();
      }
    }
  }
}
