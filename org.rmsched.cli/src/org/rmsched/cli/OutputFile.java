package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rmsched.dsl.text.AtomicFiles;
import org.rmsched.solver.input.BadInput;

/**
 * A file that a command is to write. It is checked before the work, and written atomically after
 * it.
 */
final class OutputFile {
  private final Path file;

  OutputFile(Path file, Path input) throws BadInput {
    this.file = file;
    try {
      AtomicFiles.requireWritable(file);
      if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
        throw new IOException("This is the input file. Choose another name for the output.");
      }
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
  }

  void write(AtomicFiles.Text text) throws BadInput {
    try {
      AtomicFiles.writeText(file, text);
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
  }
}
