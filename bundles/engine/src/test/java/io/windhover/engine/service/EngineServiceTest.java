package io.windhover.engine.service;

import static org.awaitility.Awaitility.await;

import io.windhover.api.recording.Intake;
import io.windhover.engine.replay.MemoryStore;
import io.windhover.store.DurableStore;
import io.windhover.store.Store;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

class EngineServiceTest {

  @TempDir Path folder;

  private final List<Object> attempted = new CopyOnWriteArrayList<>();

  @Test
  void aStartThatBreaksOffHalfwayIsMadeAgain() throws IOException {
    Files.writeString(folder.resolve("turbine.yaml"), "measurements: {tower: {kind: structure}}");
    BundleContext context = failingAtTheFirstService();
    ApplianceService appliance = new ApplianceService(context);
    EngineService engine = new EngineService(context, appliance, store());
    try {
      await().until(() -> attempted.contains(Intake.class));
    } finally {
      engine.stop();
      appliance.stop();
    }
  }

  private BundleContext failingAtTheFirstService() {
    return fake(
        BundleContext.class,
        (proxy, method, arguments) -> {
          if (method.getName().equals("getProperty")) {
            return folder.toString();
          }
          attempted.add(arguments[0]);
          if (attempted.size() == 1) {
            throw new OutOfMemoryError("planted");
          }
          return fake(ServiceRegistration.class, (registration, unregister, none) -> null);
        });
  }

  private static DurableStore store() {
    Store memory = new MemoryStore();
    return fake(
        DurableStore.class,
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "hasFailed" -> false;
              case "secured" -> 0L;
              case "recovery" -> Optional.empty();
              default -> method.invoke(memory, arguments);
            });
  }

  private static <T> T fake(Class<T> type, InvocationHandler calls) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, calls));
  }
}
