package io.windhover.bridge.opcua;

import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.jspecify.annotations.Nullable;

/** The place of one of the engine's services. */
final class Slot<T> {

  private final AtomicReference<@Nullable T> service = new AtomicReference<>();

  void fill(T arrived) {
    service.set(arrived);
  }

  /** Does nothing if a successor has arrived already. */
  void vacate(T leaving) {
    service.compareAndSet(leaving, null);
  }

  T get() throws UaException {
    T present = service.get();
    if (present == null) {
      throw new UaException(StatusCodes.Bad_OutOfService, "the engine is not running");
    }
    return present;
  }
}
