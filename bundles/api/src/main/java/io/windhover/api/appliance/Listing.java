package io.windhover.api.appliance;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** A table about the appliance that any bundle may offer as a service, for people to look at. */
@ConsumerType
public interface Listing {

  /** Unique, and fit for an address: {@code modbus-map}. */
  String name();

  String title();

  List<String> columns();

  /** Plain text, a cell for each column; the newest or most important first. */
  List<List<String>> rows(int limit) throws IOException;
}
