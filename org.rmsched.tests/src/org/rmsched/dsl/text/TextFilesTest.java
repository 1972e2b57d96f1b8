package org.rmsched.dsl.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rmsched.model.SizeLimits;

class TextFilesTest {
  private static final String TEXT = "machines \"Línea €\"\r\njobs Año\r\n";

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEachEncoding(String charset, boolean bom) throws IOException {
    assertEquals(TEXT, TextFiles.decode(((bom ? "\ufeff" : "") + TEXT).getBytes(charset)));
  }

  @Test
  void refusesBinaryAndOversizedFiles(@TempDir Path folder) throws IOException {
    assertThrows(
        IOException.class, () -> TextFiles.decode(new byte[] {'P', 'K', 3, 4, 20, 0, 6, 7, 8, 9}));
    Path huge = folder.resolve("huge.rms");
    try (RandomAccessFile sparse = new RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(SizeLimits.FILE_BYTES + 1L);
    }
    assertTrue(
        assertThrows(IOException.class, () -> TextFiles.read(huge))
            .getMessage()
            .contains("512 MiB"));
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoOther(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("chart.svg"), "old");
    assertThrows(
        IOException.class,
        () ->
            AtomicFiles.writeText(
                file,
                out -> {
                  out.write("new".repeat(100_000));
                  throw new IOException("disk full");
                }));
    assertEquals("old", Files.readString(file));
    assertArrayEquals(new String[] {"chart.svg"}, folder.toFile().list());
  }

  @Test
  void writesThroughALink(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("real"), "old");
    AtomicFiles.writeText(
        Files.createSymbolicLink(folder.resolve("link"), file), out -> out.write("new"));
    assertEquals("new", Files.readString(file));
  }
}
