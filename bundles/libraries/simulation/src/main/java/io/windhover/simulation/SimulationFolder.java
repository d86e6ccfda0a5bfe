package io.windhover.simulation;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import io.windhover.api.recording.Condition;
import io.windhover.api.recording.Recording;
import io.windhover.api.turbine.Measurement;
import io.windhover.formats.RecordingFiles;
import io.windhover.formats.WavWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Writes a simulation as files that {@code analyze} reads with the same turbine. */
public final class SimulationFolder {

  /** The name of the table of operating conditions. */
  public static final String CONDITIONS = "conditions.csv";

  /** The name of the table of true modes and damage. */
  public static final String TRUTH = "truth.csv";

  private static final int MAX_COUNT = 1_000_000;

  private SimulationFolder() {}

  /**
   * Writes the first {@code count} recordings of each measurement, and both tables. The folder is
   * made if need be. Nothing is written if anything is refused.
   *
   * @param progress hears how many are done, from 1 to {@code count}
   * @throws FileAlreadyExistsException if one of the files is there already
   * @throws io.windhover.api.settings.SettingsException if the turbine could not read them back
   */
  public static void write(Simulation simulation, int count, Path folder, IntConsumer progress)
      throws IOException {
    if (count < 1 || count > MAX_COUNT) {
      throw new IllegalArgumentException(
          "the number of recordings must be from 1 to " + MAX_COUNT + ", not " + count);
    }
    List<WavLayout> layouts = new ArrayList<>();
    refuseExisting(folder.resolve(CONDITIONS));
    refuseExisting(folder.resolve(TRUTH));
    for (Measurement measurement : simulation.measurements()) {
      layouts.add(new WavLayout(measurement));
      requireRecognised(simulation, measurement);
      for (int index = 0; index < count; index++) {
        refuseExisting(folder.resolve(simulation.fileName(measurement.name(), index)));
      }
    }
    Files.createDirectories(folder);
    try (CsvWriter conditions = table(folder.resolve(CONDITIONS));
        CsvWriter truths = table(folder.resolve(TRUTH))) {
      for (int index = 0; index < count; index++) {
        // The rows go first, so that an interrupted run leaves no recording without them.
        Truth truth = simulation.truth(index);
        append(conditions, conditionsRow(truth), index);
        append(truths, truthRow(truth, index), index);
        List<Recording> recordings = simulation.recordings(index);
        for (int each = 0; each < recordings.size(); each++) {
          Recording stored = layouts.get(each).stored(recordings.get(each));
          WavWriter.write(folder.resolve(stored.source()), stored);
        }
        progress.accept(index + 1);
      }
    } catch (UncheckedIOException e) {
      throw new IOException("cannot write to " + folder + ": " + e.getCause(), e);
    }
  }

  private static void refuseExisting(Path file) throws FileAlreadyExistsException {
    if (Files.exists(file)) {
      throw new FileAlreadyExistsException(
          file.toString(), null, "is there already, and is kept; choose another folder");
    }
  }

  private static void requireRecognised(Simulation simulation, Measurement measurement) {
    String name = measurement.name();
    Path file = Path.of(simulation.fileName(name, 0));
    Optional<Measurement> owner = new RecordingFiles(simulation.turbine()).measurementOf(file);
    if (!owner.map(Measurement::name).equals(Optional.of(name))) {
      throw measurement
          .settings()
          .get("files")
          .error("must fit " + file + ", as no other measurement's may; write \"" + name + "_*\"");
    }
  }

  private static CsvWriter table(Path file) throws IOException {
    return CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .build(file, StandardOpenOption.CREATE_NEW);
  }

  private static void append(CsvWriter table, Map<String, String> row, int index)
      throws IOException {
    if (index == 0) {
      table.writeRecord(row.keySet());
    }
    table.writeRecord(row.values());
    table.flush();
  }

  private static Map<String, String> conditionsRow(Truth truth) {
    Map<String, String> row = new LinkedHashMap<>();
    row.put("time", truth.time().toString());
    for (Condition condition : Condition.values()) {
      row.put(condition.key(), decimal(2, truth.conditions().get(condition).orElseThrow()));
    }
    return row;
  }

  private static Map<String, String> truthRow(Truth truth, int index) {
    Map<String, String> row = new LinkedHashMap<>();
    row.put("time", truth.time().toString());
    row.put("recording", Integer.toString(index + 1));
    for (Truth.Mode mode : truth.modes()) {
      String name = (mode.plane() == Plane.FORE_AFT ? "foreAft" : "sideSide") + mode.order();
      row.put(name + ".frequency", decimal(6, mode.frequency()));
      row.put(name + ".damping", decimal(3, mode.damping()));
    }
    truth.losses().forEach((place, percent) -> row.put("loss." + place, decimal(3, percent)));
    truth
        .strengths()
        .forEach(
            (fault, decibels) ->
                row.put(
                    "strength." + fault.part() + "." + DrivetrainFault.key(fault),
                    Double.isFinite(decibels) ? decimal(2, decibels) : ""));
    truth.sensorFaults().forEach((fault, share) -> row.put("sensor." + fault, decimal(3, share)));
    truth.others().forEach((column, value) -> row.put(column, decimal(3, value)));
    return row;
  }

  private static String decimal(int places, double value) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }
}
