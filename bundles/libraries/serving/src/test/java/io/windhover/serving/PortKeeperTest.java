package io.windhover.serving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.windhover.api.appliance.Appliance.Health;
import io.windhover.api.tag.Status;
import io.windhover.testkit.FakeAppliance;
import io.windhover.testkit.Ports;
import io.windhover.testkit.Turbines;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class PortKeeperTest {

  private final FakeAppliance appliance = new FakeAppliance(Turbines.tower(), Path.of("unused"));

  private PortKeeper keep(int port, PortKeeper.Opener opener) {
    Protocol echo = new Protocol("Echo", "echo", "tcp", port);
    return PortKeeper.start(appliance, echo, turbine -> echo.address(turbine).url("tcp"), opener);
  }

  private Health awaitHealth(Status status) {
    return await()
        .until(appliance::health, all -> !all.isEmpty() && all.get(0).status() == status)
        .get(0);
  }

  @Test
  void waitsForATakenPortAndSaysSo() throws IOException {
    ServerSocket other = Ports.occupy();
    int port = other.getLocalPort();
    try (other;
        PortKeeper keeper = keep(port, at -> new ServerSocket(at.port(), 1, at.host()))) {
      assertThat(awaitHealth(Status.WARNING).reason()).contains(":" + port, "echo.port");
      other.close();
      assertThat(awaitHealth(Status.OK).reason()).isEqualTo("tcp://127.0.0.1:" + port);
    }
    assertThat(appliance.health()).isEmpty();
  }

  @Test
  void movesOnlyForItsOwnSectionAndStaysUntilTheNewPortIsFree() throws IOException {
    String tower = "measurements: {tower: {kind: structure}}\n";
    List<ServerSocket> opened = new CopyOnWriteArrayList<>();
    PortKeeper.Opener opener =
        at -> {
          opened.add(new ServerSocket(at.port(), 1, at.host()));
          return opened.get(opened.size() - 1);
        };
    ServerSocket other = Ports.occupy();
    int first = Ports.reserve();
    int second = other.getLocalPort();
    try (other;
        PortKeeper keeper = keep(first, opener)) {
      awaitHealth(Status.OK);
      appliance.reconfigure(Turbines.of(tower + "name: Other"));
      appliance.reconfigure(Turbines.of(tower + "echo: {port: " + second + "}"));

      assertThat(awaitHealth(Status.WARNING).reason())
          .contains("listen on tcp://127.0.0.1:" + second, "Still on tcp://127.0.0.1:" + first);
      assertThat(opened).extracting(ServerSocket::isClosed).containsExactly(false);
      other.close();
      assertThat(awaitHealth(Status.OK).reason()).endsWith(":" + second);
      assertThat(opened).extracting(ServerSocket::isClosed).containsExactly(true, false);
    }
  }

  @Test
  void reportsAServerThatFails() throws IOException {
    PortKeeper.Opener broken =
        address -> {
          throw new IllegalStateException("no threads");
        };
    try (PortKeeper keeper = keep(Ports.reserve(), broken)) {
      assertThat(awaitHealth(Status.WARNING).reason()).contains("no threads");
    }
  }

  @Test
  void closesAServerThatWasStillStarting() throws IOException, InterruptedException {
    CountDownLatch starting = new CountDownLatch(1);
    AtomicBoolean closed = new AtomicBoolean();
    PortKeeper.Opener slow =
        address -> {
          starting.countDown();
          Thread.sleep(200);
          return () -> closed.set(true);
        };
    try (PortKeeper keeper = keep(Ports.reserve(), slow)) {
      starting.await();
    }
    assertThat(closed).isTrue();
    assertThat(appliance.health()).isEmpty();
  }
}
