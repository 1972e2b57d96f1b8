package org.rmsched.dsl.text;

import java.nio.file.Path;

/** A file's size and time of change at some moment, to tell later whether it has changed. */
public record FileStamp(Path file, long size, long modified) {
  public static FileStamp of(Path file) {
    return new FileStamp(file, file.toFile().length(), file.toFile().lastModified());
  }

  public boolean hasChanged() {
    return !equals(of(file));
  }
}
