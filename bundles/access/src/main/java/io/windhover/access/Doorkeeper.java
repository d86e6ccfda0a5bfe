package io.windhover.access;

import io.windhover.access.UserFile.Account;
import io.windhover.api.internal.access.Audit;
import io.windhover.api.internal.access.Login;
import io.windhover.api.internal.access.LoginException;
import io.windhover.api.internal.access.Role;
import io.windhover.api.internal.access.Users;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;

/** Checks passwords, one at a time: so guessing takes one processor at most, and cannot race. */
final class Doorkeeper implements Users {

  /** A password that was right, as a quick hash that never leaves memory. */
  private record Proof(Account account, PasswordHash quick) {}

  private record Visit(String user, InetAddress client, String service) {}

  private static final int MAX_VISITS = 1000;
  private static final Duration VISIT = Duration.ofHours(1);

  private final UserFile file;
  private final Audit audit;
  private final LongSupplier nanoTime;
  private final Backoff backoff;
  private final Map<String, Proof> proofs = new HashMap<>();
  private final Map<Visit, Long> lastSeen = new HashMap<>();
  private volatile Map<String, Account> accounts = Map.of();
  private final Object reading = new Object();

  Doorkeeper(UserFile file, Audit audit, LongSupplier nanoTime) {
    this.file = file;
    this.audit = audit;
    this.nanoTime = nanoTime;
    backoff = new Backoff(nanoTime);
  }

  /** Reads the file again, and gives the number of users. If that fails, the old ones stay. */
  int refresh() throws IOException {
    synchronized (reading) {
      accounts = file.accounts();
      return accounts.size();
    }
  }

  @Override
  public synchronized Login logIn(String user, String password, InetAddress client, String service)
      throws LoginException {
    String action = "Log in to " + service + " from " + client.getHostAddress();
    try {
      refresh();
    } catch (IOException e) {
      audit.record(user, action + ": the list of users cannot be read", Audit.Outcome.REFUSED);
      throw new LoginException("The list of users cannot be read.", Duration.ZERO);
    }
    Account account = accounts.get(user);
    // Names that nobody has share one count, so that inventing them neither helps nor fills memory.
    Backoff.Key key = new Backoff.Key(client, account == null ? "" : user);
    Duration pause = backoff.pause(key);
    if (!pause.isZero()) {
      throw new LoginException("Too many failed logins. Wait, and try again.", pause);
    }
    if (!proves(password, account == null ? file.decoy() : account) || account == null) {
      backoff.failed(key);
      String cause = account == null ? ": no such user" : ": wrong password";
      audit.record(user, action + cause, Audit.Outcome.REFUSED);
      throw new LoginException("Wrong name or password.", Duration.ZERO);
    }
    if (begins(new Visit(user, client, service))) {
      audit.record(user, action, Audit.Outcome.DONE);
    }
    return new Admitted(account);
  }

  private boolean proves(String password, Account account) {
    Proof proof = proofs.get(account.name());
    if (proof != null && proof.account().equals(account) && proof.quick().matches(password)) {
      return true;
    }
    boolean right = account.password().matches(password);
    if (right) {
      proofs.keySet().retainAll(accounts.keySet());
      proofs.put(account.name(), new Proof(account, PasswordHash.of(password, 1)));
    }
    return right;
  }

  /** A client that polls logs in with each request, which is worth one line and not thousands. */
  private boolean begins(Visit visit) {
    if (lastSeen.size() >= MAX_VISITS) {
      lastSeen.clear();
    }
    long now = nanoTime.getAsLong();
    Long before = lastSeen.put(visit, now);
    return before == null || now - before > VISIT.toNanos();
  }

  private final class Admitted implements Login {

    private final Account account;

    Admitted(Account account) {
      this.account = account;
    }

    @Override
    public String user() {
      return account.name();
    }

    @Override
    public Role role() {
      return account.role();
    }

    @Override
    public boolean isValid() {
      return account.equals(accounts.get(account.name()));
    }
  }
}
