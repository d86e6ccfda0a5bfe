package io.windhover.driver.files;

import io.windhover.acquisition.Backoff;
import io.windhover.api.appliance.Appliance;
import io.windhover.api.recording.Intake;
import io.windhover.serving.Threads;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Polls the inbox. Polling, unlike change notices, also works on network shares. */
@Component(immediate = true)
public final class InboxDriver {
  private static final long POLL_MILLIS = 500;
  private static final long STOP_SECONDS = 5;

  private final Appliance appliance;
  private final Inbox inbox;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(task -> Threads.daemon("inbox", task));
  private final Future<?> polling;

  @Activate
  public InboxDriver(@Reference Appliance appliance, @Reference Intake intake) {
    this.appliance = appliance;
    inbox = new Inbox(appliance, intake, Backoff.STEADY_CLOCK);
    polling = thread.scheduleWithFixedDelay(inbox::poll, 0, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Lets the file in hand finish, since an interrupt would close the journal's files under it. */
  @Deactivate
  void stop() throws InterruptedException {
    inbox.stop();
    polling.cancel(false);
    thread.shutdown();
    thread.awaitTermination(STOP_SECONDS, TimeUnit.SECONDS);
    appliance.withdraw(Inbox.PART);
  }
}
