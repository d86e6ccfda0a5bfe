package io.windhover.bridge.opcua;

import io.windhover.api.internal.access.Audit;
import io.windhover.api.internal.access.Login;
import io.windhover.api.internal.access.LoginException;
import io.windhover.api.internal.access.Role;
import io.windhover.api.internal.access.TrustedClients;
import io.windhover.api.internal.access.Users;
import java.io.IOException;
import java.net.InetAddress;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.eclipse.milo.opcua.sdk.server.AccessContext;
import org.eclipse.milo.opcua.sdk.server.Session;
import org.eclipse.milo.opcua.sdk.server.identity.AbstractUsernameIdentityValidator;
import org.eclipse.milo.opcua.sdk.server.identity.DefaultAnonymousIdentity;
import org.eclipse.milo.opcua.sdk.server.identity.DefaultUsernameIdentity;
import org.eclipse.milo.opcua.sdk.server.identity.Identity;
import org.eclipse.milo.opcua.stack.core.StatusCodes;
import org.eclipse.milo.opcua.stack.core.UaException;
import org.eclipse.milo.opcua.stack.core.security.CertificateValidator;
import org.eclipse.milo.opcua.stack.core.types.enumerated.UserTokenType;
import org.eclipse.milo.opcua.stack.core.types.structured.AnonymousIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.SignatureData;
import org.eclipse.milo.opcua.stack.core.types.structured.UserNameIdentityToken;
import org.eclipse.milo.opcua.stack.core.types.structured.UserTokenPolicy;
import org.eclipse.milo.opcua.stack.core.util.CertificateUtil;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who comes in, who may operate, and who has to leave. */
final class Gate extends AbstractUsernameIdentityValidator implements CertificateValidator {

  /** Something that only an operator may do. */
  @FunctionalInterface
  interface Operation {
    void run(String user) throws UaException, IOException;
  }

  private static final Logger LOG = LoggerFactory.getLogger(Gate.class);

  private final Users users;
  private final TrustedClients clients;
  private final Audit audit;
  private final BooleanSupplier anonymous;

  Gate(Users users, TrustedClients clients, Audit audit, BooleanSupplier anonymous) {
    this.users = users;
    this.clients = clients;
    this.audit = audit;
    this.anonymous = anonymous;
  }

  /** One that is not yet valid passes, since the clock of a cabinet may be years behind. */
  @Override
  public void validateCertificateChain(
      List<X509Certificate> chain, @Nullable String applicationUri, @Nullable String[] hosts)
      throws UaException {
    X509Certificate client = chain.get(0);
    if (!clients.trusts(client)) {
      clients.noteRefused(client);
      throw new UaException(
          StatusCodes.Bad_SecurityChecksFailed,
          "The certificate is not trusted: see windhover trust list");
    }
    String action = "Connect as " + client.getSubjectX500Principal().getName();
    if (client.getNotAfter().toInstant().isBefore(Instant.now())) {
      throw refuse(
          "",
          action,
          new UaException(StatusCodes.Bad_CertificateTimeInvalid, "the certificate has expired"));
    }
    if (applicationUri != null
        && !CertificateUtil.getSanUri(client).equals(Optional.of(applicationUri))) {
      throw refuse(
          "",
          action,
          new UaException(
              StatusCodes.Bad_CertificateUriInvalid,
              "the certificate lacks the application URI " + applicationUri));
    }
  }

  @Override
  public Set<UserTokenType> getSupportedTokenTypes() {
    return Set.of(UserTokenType.Anonymous, UserTokenType.UserName);
  }

  @Override
  protected Identity.AnonymousIdentity validateAnonymousToken(
      Session session,
      AnonymousIdentityToken token,
      UserTokenPolicy policy,
      SignatureData signature)
      throws UaException {
    if (!anonymous.getAsBoolean()) {
      throw new UaException(StatusCodes.Bad_IdentityTokenRejected);
    }
    return new DefaultAnonymousIdentity();
  }

  /** Milo calls a wrong password an invalid token, which sends people looking elsewhere. */
  @Override
  protected Identity.UsernameIdentity validateUsernameToken(
      Session session, UserNameIdentityToken token, UserTokenPolicy policy, SignatureData signature)
      throws UaException {
    try {
      return super.validateUsernameToken(session, token, policy, signature);
    } catch (UaException e) {
      throw new UaException(StatusCodes.Bad_UserAccessDenied, e);
    }
  }

  @Override
  protected Identity.@Nullable UsernameIdentity authenticateUsernamePassword(
      Session session, String user, String password) {
    try {
      InetAddress client = Objects.requireNonNull(session.getClientAddress());
      Identity.UsernameIdentity identity = new DefaultUsernameIdentity(user);
      identity.setUserData(users.logIn(user, password, client, Section.OPC_UA.name()));
      return identity;
    } catch (LoginException refused) {
      return null;
    }
  }

  /** Runs the operation if the caller is an operator, and audits it either way. */
  void operate(AccessContext caller, String action, Operation operation) throws UaException {
    Optional<Login> login = caller.getSession().flatMap(Gate::login);
    String user = login.map(Login::user).orElse("");
    if (login.filter(each -> each.role() == Role.OPERATOR && each.isValid()).isEmpty()) {
      throw refuse(
          user, action, new UaException(StatusCodes.Bad_UserAccessDenied, "only an operator may"));
    }
    try {
      operation.run(user);
    } catch (UaException e) {
      throw refuse(user, action, e);
    } catch (IOException e) {
      LOG.error("{} failed", action, e);
      throw refuse(
          user, action, new UaException(StatusCodes.Bad_ResourceUnavailable, e.toString()));
    }
    audit.record(user, action, Audit.Outcome.DONE);
  }

  /** Ends the sessions whose user or certificate has been taken away since they began. */
  void sweep(List<Session> sessions) {
    for (Session session : sessions) {
      // Asked first: a session that is activated meanwhile would seem to have no login.
      if (session.getIdentity() == null) {
        continue;
      }
      Optional<Login> login = login(session);
      X509Certificate certificate = session.getSecurityConfiguration().getClientCertificate();
      boolean admitted = login.map(Login::isValid).orElseGet(anonymous::getAsBoolean);
      if (!admitted || (certificate != null && !clients.trusts(certificate))) {
        audit.record(
            login.map(Login::user).orElse(""),
            "Stay in OPC UA: the user or certificate was changed or removed",
            Audit.Outcome.REFUSED);
        session.getServer().getSessionManager().killSession(session.getSessionId(), true);
      }
    }
  }

  private static Optional<Login> login(Session session) {
    return Optional.ofNullable(session.getIdentity())
        .map(Identity::getUserData)
        .map(Login.class::cast);
  }

  private UaException refuse(String user, String action, UaException cause) {
    audit.record(user, action + ": " + cause.getMessage(), Audit.Outcome.REFUSED);
    return cause;
  }
}
