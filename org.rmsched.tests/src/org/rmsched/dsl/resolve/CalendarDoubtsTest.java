package org.rmsched.dsl.resolve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.Input;

/** Sheets of shifts and of closed days that leave more open, or close more, than they seem to. */
class CalendarDoubtsTest {
  @TempDir private Path folder;

  private Input read(String shifts, String closed) throws IOException {
    Files.writeString(
        folder.resolve("shifts"), "machine,day,from,to\n" + shifts.replace("~", "\n"));
    Files.writeString(folder.resolve("closed"), closed.replace("~", "\n"));
    return Engine.load(
        folder.resolve("m.rms").toString(),
        "unit minutes start 2026-03-02 machines M, N job A { time 5 } calendars from \"shifts\" closed from \"closed\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      M,Mon,6:00,14:00~N,Mon-Sun,00:00,24:00     | day~2026-03-03                |
      M,Mon,6:00,14:00                           | day~2026-03-03                | N has no shifts, unlike M, and so will be always open
      M,Mon,6:00,14:00~N,2026-03-03,22:00,6:00   | day~2026-03-03                | shifts, row 3, column C: This shift begins on 2026-03-03, on which N is closed
      M,Mon,6:00,14:00~N,2026-03-03,22:00,6:00   | day~2026-03-04                |
      M,Mon,6:00,14:00~N,2026-03-03,22:00,6:00   | day,calendar~2026-03-03,M     |
      M,Mon,6:00,14:00~N,2026-03-14,6:00,14:00   | day~KW 11                     | on which N is closed
      M,Mon,6:00,14:00~N,Mon,6:00,14:00          | day,Machine~2026-03-03,M      | { calendar "Machine" }
      """)
  void warnsOnlyWhereItMust(String shifts, String closed, @Nullable String said)
      throws IOException {
    Input input = read(shifts, closed);
    assertTrue(
        input.shop().isPresent() && (said == null || input.report().contains(said)),
        input.report());
    assertEquals(said != null, input.report().contains("warning"), input.report());
  }

  @Test
  void aShiftsDayIsNoWeek() throws IOException {
    assertTrue(
        read("M,KW 11,6:00,14:00", "day~2026-03-03")
            .report()
            .contains("error: shifts, row 2, column B: 'KW 11' is more than one day"));
  }
}
