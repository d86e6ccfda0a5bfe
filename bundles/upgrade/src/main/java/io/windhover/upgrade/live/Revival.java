package io.windhover.upgrade.live;

import io.windhover.upgrade.BundleFile;
import java.util.List;
import org.osgi.framework.BundleException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts failed bundles again, ever more rarely, since the cause may pass and nobody is there. */
final class Revival {

  private static final Logger LOG = LoggerFactory.getLogger(Revival.class);

  /** In calls. Each attempt that fails is logged. */
  private static final int LONGEST_PAUSE = 600;

  private final Container container;
  private int pause = 1;
  private int waited;

  Revival(Container container) {
    this.container = container;
  }

  /** Call it about once a second while any has failed. */
  void attend(List<BundleFile> failed) {
    if (failed.isEmpty()) {
      pause = 1;
      waited = 0;
    } else if (++waited >= pause && container.isUp()) {
      pause = Math.min(2 * pause, LONGEST_PAUSE);
      waited = 0;
      failed.forEach(this::revive);
    }
  }

  private void revive(BundleFile file) {
    try {
      container.revive(file);
    } catch (BundleException e) {
      LOG.warn("{} still does not start", file, e);
    }
  }
}
