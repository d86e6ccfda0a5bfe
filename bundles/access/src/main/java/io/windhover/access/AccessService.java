package io.windhover.access;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.internal.access.Audit;
import io.windhover.api.internal.access.Login;
import io.windhover.api.internal.access.LoginException;
import io.windhover.api.internal.access.TrustedClients;
import io.windhover.api.internal.access.Users;
import io.windhover.api.tag.Status;
import io.windhover.serving.Anonymous;
import io.windhover.serving.Threads;
import java.io.IOException;
import java.net.InetAddress;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Offers the users, the trust list and the audit log, and tells a newcomer what to type. */
@Component(immediate = true)
public final class AccessService implements Users, TrustedClients, Audit, AutoCloseable {

  private static final Logger LOG = LoggerFactory.getLogger(AccessService.class);
  private static final String PART = "Access";
  private static final Duration LOOK_EVERY = Duration.ofSeconds(1);

  private final Appliance appliance;
  private final AuditLog log;
  private final Doorkeeper doorkeeper;
  private final TrustList trustList;
  private final CountDownLatch closing = new CountDownLatch(1);
  private volatile @Nullable Certificate lastRefused;
  private String reported = "";

  @Activate
  public AccessService(@Reference Appliance appliance) {
    this.appliance = appliance;
    log = new AuditLog(appliance.dataFolder());
    doorkeeper = new Doorkeeper(new UserFile(appliance.dataFolder()), log, System::nanoTime);
    trustList = new TrustList(appliance.dataFolder());
    Threads.daemon("access", this::watch).start();
  }

  @Deactivate
  @Override
  public synchronized void close() {
    closing.countDown();
    appliance.withdraw(PART);
  }

  @Override
  public Login logIn(String user, String password, InetAddress client, String service)
      throws LoginException {
    return doorkeeper.logIn(user, password, client, service);
  }

  @Override
  public boolean trusts(X509Certificate certificate) {
    return trustList.trusts(new Certificate(certificate));
  }

  @Override
  public void noteRefused(X509Certificate certificate) {
    Certificate client = new Certificate(certificate);
    log.record(
        "",
        "Connect with the unknown certificate " + client.thumbprint() + " of " + client.subject(),
        Outcome.REFUSED);
    try {
      trustList.keepRefused(client);
      lastRefused = client;
    } catch (IOException e) {
      LOG.warn("A refused certificate could not be kept: {}", e.toString());
    }
  }

  @Override
  public void record(String user, String action, Outcome outcome) {
    log.record(user, action, outcome);
  }

  private void watch() {
    try {
      do {
        look();
      } while (!closing.await(LOOK_EVERY.toMillis(), TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Having no users is no fault: a site may read over Modbus alone. */
  private void look() {
    try {
      report(Status.OK, describe(doorkeeper.refresh()) + describeRefused());
    } catch (IOException e) {
      report(
          Status.WARNING, "Nobody can log in, since the users cannot be read: " + e.getMessage());
    }
  }

  private String describe(int users) {
    if (users > 0) {
      return users + (users == 1 ? " user." : " users.");
    }
    return (Anonymous.isWanted(appliance.turbine())
            ? "Reading on loopback needs no login. To operate, type: "
            : "No user yet, so nobody can log in to OPC UA or HTTP. In another terminal, type: ")
        + command("user add NAME --role operator");
  }

  private String describeRefused() {
    Certificate client = lastRefused;
    return client == null || trustList.trusts(client)
        ? ""
        : " An unknown client was refused; see: " + command("trust list");
  }

  private String command(String words) {
    String folder = appliance.dataFolder().toString();
    boolean plain = folder.matches("[\\w/.+-]*");
    return "windhover %s --data %s"
        .formatted(words, plain ? folder : "'" + folder.replace("'", "'\\''") + "'");
  }

  private synchronized void report(Status status, String reason) {
    if (closing.getCount() > 0 && !reason.equals(reported)) {
      reported = reason;
      appliance.report(PART, status, reason);
    }
  }
}
