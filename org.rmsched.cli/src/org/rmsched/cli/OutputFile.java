package org.rmsched.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.rmsched.api.input.BadInput;
import org.rmsched.dsl.text.AtomicFiles;

/**
 * A file that a command is to write. It is checked before the work, and written atomically after
 * it.
 */
final class OutputFile {
  private final Path file;

  OutputFile(Path file, List<Path> inputs) throws BadInput {
    this.file = file;
    try {
      AtomicFiles.requireWritable(file);
      for (Path input : inputs) {
        if (Files.isRegularFile(file) && Files.exists(input) && Files.isSameFile(file, input)) {
          throw new IOException("This is an input file. Choose another name for the output.");
        }
      }
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
  }

  void write(AtomicFiles.Text text) throws BadInput {
    writeBytes(AtomicFiles.utf8(text));
  }

  void writeBytes(AtomicFiles.Content content) throws BadInput {
    try {
      AtomicFiles.write(file, content);
    } catch (IOException e) {
      throw BadInput.of(file, e.getMessage());
    }
  }
}
