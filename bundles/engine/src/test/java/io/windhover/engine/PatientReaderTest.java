package io.windhover.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.windhover.engine.journal.Journal;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PatientReaderTest {

  private final AtomicInteger failuresLeft = new AtomicInteger();

  @RegisterExtension final Bench bench = new Bench();

  @Test
  void troubleIsWaitedOutForAWhileAndDamageIsNot() throws IOException {

    bench.start();
    bench.submit(1, 2);
    Files.write(bench.data.resolve("journal/000000000002.rec"), new byte[9]);
    bench.start();
    PatientReader reader = new PatientReader(faulty(bench.journal), Duration.ZERO);

    for (int lost = 2; lost <= 3; lost++) {
      long sequence = lost;
      assertThatIOException()
          .isThrownBy(() -> reader.read(sequence))
          .isInstanceOf(Journal.LostException.class);
    }
    assertThat(failuresLeft).as("one try each").hasValue(-2);

    for (int round = 0; round < 2; round++) {
      failuresLeft.set(PatientReader.RETRIES);
      assertThat(reader.read(1).arrival().sequence()).isEqualTo(1);
    }
    failuresLeft.set(PatientReader.RETRIES + 1);
    assertThatIOException().isThrownBy(() -> reader.read(1)).withMessageContaining("open files");
  }

  private Journal faulty(Journal journal) {
    return (Journal)
        Proxy.newProxyInstance(
            Journal.class.getClassLoader(),
            new Class<?>[] {Journal.class},
            (proxy, method, arguments) -> {
              if (failuresLeft.getAndDecrement() > 0) {
                throw new IOException("Too many open files");
              }
              return journal.read((Long) arguments[0]);
            });
  }
}
