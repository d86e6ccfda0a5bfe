package io.windhover.cli.access;

import io.windhover.access.Certificate;
import io.windhover.access.TrustList;
import io.windhover.cli.common.Table;
import io.windhover.cli.common.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Parameters;

/** {@code windhover trust}. */
@Command(
    name = "trust",
    description = "Say which OPC UA clients may connect, by their certificates.",
    subcommands = {TrustCommand.Show.class, TrustCommand.Accept.class, TrustCommand.Remove.class},
    footerHeading = "%nExample, after the client has tried to connect once:%n",
    footer = {
      "  windhover trust list --data /var/lib/windhover",
      "  windhover trust accept 3f9a1c07 --data /var/lib/windhover"
    })
public final class TrustCommand {

  private static final String THUMBPRINT =
      "A thumbprint from the list, or its first 8 or more digits";

  private static Certificate find(String thumbprint, TrustList list) throws IOException {
    String start = thumbprint.replaceAll("[:\\s]", "").toLowerCase(Locale.ROOT);
    if (!start.matches("[0-9a-f]{8,40}")) {
      throw new IOException(
          thumbprint + ": give 8 to 40 digits of a thumbprint from windhover trust list");
    }
    List<Certificate> found =
        Stream.concat(list.trusted().stream(), list.refused().stream())
            .filter(each -> each.thumbprint().startsWith(start))
            .distinct()
            .toList();
    if (found.size() != 1) {
      throw new IOException(
          thumbprint
              + (found.isEmpty()
                  ? ": no such certificate; see windhover trust list"
                  : ": several certificates begin so; give the whole thumbprint"));
    }
    return found.get(0);
  }

  private static String describe(Certificate client) {
    return "the certificate " + client.thumbprint() + " of " + client.subject();
  }

  @Command(
      name = "list",
      description = "Show the server's certificate, and the trusted and refused clients.")
  static final class Show extends AccessCommand {

    @Override
    public Integer call() throws IOException {
      Path data = existingData();
      Path own = data.resolve("access/server/certificate.der");
      if (Files.exists(own)) {
        print(
            List.of(Certificate.read(own)), "This server (" + Text.printable(own.toString()) + ")");
      }
      TrustList list = new TrustList(data);
      List<Certificate> trusted = list.trusted();
      List<Certificate> refused = list.refused();
      print(trusted, "Trusted");
      print(
          refused,
          "Refused, newest last (compare the thumbprint with the client's, then accept it)");
      if (trusted.isEmpty() && refused.isEmpty()) {
        out().println("No client yet. Let one try to connect, and it is listed here.");
      }
      return ExitCode.OK;
    }

    private void print(List<Certificate> certificates, String heading) {
      Table table = new Table();
      certificates.forEach(
          each -> table.row(each.thumbprint(), "until " + each.expiry(), each.subject()));
      table.print(out(), heading);
    }
  }

  @Command(name = "accept", description = "Trust a client's certificate.")
  static final class Accept extends AccessCommand {

    @Parameters(paramLabel = "CERTIFICATE", description = THUMBPRINT + "; or a DER or PEM file.")
    private String certificate;

    @Override
    public Integer call() throws IOException {
      Path file = Path.of(certificate);
      boolean isFile = Files.isRegularFile(file) || certificate.matches(".*[./].*");
      Certificate client =
          isFile ? Certificate.read(file) : find(certificate, new TrustList(existingData()));
      new TrustList(dataToFill()).accept(client);
      return done("Trusted " + describe(client));
    }
  }

  @Command(name = "remove", description = "Stop trusting a certificate, and end its sessions.")
  static final class Remove extends AccessCommand {

    @Parameters(paramLabel = "THUMBPRINT", description = THUMBPRINT + ".")
    private String thumbprint;

    @Override
    public Integer call() throws IOException {
      TrustList list = new TrustList(existingData());
      Certificate client = find(thumbprint, list);
      list.remove(client);
      return done("Removed " + describe(client));
    }
  }
}
