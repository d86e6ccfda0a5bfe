package io.windhover.engine.service;

import io.windhover.api.appliance.Appliance;
import io.windhover.api.internal.Operation;
import io.windhover.engine.backup.Archive;
import io.windhover.engine.upkeep.Disk;
import io.windhover.store.DurableStore;
import io.windhover.store.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The appliance's end of {@code windhover backup}. Monitoring goes on meanwhile. */
@Component
public final class BackupOperation implements Operation {

  private final Path dataFolder;
  private final DurableStore store;
  private final Semaphore turn = new Semaphore(1);

  @Activate
  public BackupOperation(@Reference Appliance appliance, @Reference DurableStore store) {
    dataFolder = appliance.dataFolder();
    this.store = store;
  }

  @Override
  public String name() {
    return "backup";
  }

  @Override
  public String perform(List<String> arguments, InputStream upload, OutputStream download)
      throws IOException {
    if (!Disk.hasRoomForACopy(dataFolder, dataFolder.toFile().getUsableSpace())) {
      throw new IOException(
          "The disk has no room for a copy of the database. Stop the appliance, and back it up then.");
    }
    if (!turn.tryAcquire()) {
      throw new IOException("Another backup is being made. Try again when it is done.");
    }
    Path copy = Archive.databaseCopy(dataFolder);
    try {
      store.copyTo(copy);
      Archive.write(dataFolder, copy, download);
      return "";
    } finally {
      try {
        Folders.delete(copy);
      } finally {
        turn.release();
      }
    }
  }
}
