package org.rmsched.dsl.text;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;
import java.util.stream.IntStream;

/** Writes files so that a failure, or a kill, leaves what was there before. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** What goes into a file. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** What goes into a text file. */
  public interface Text {
    void writeTo(Writer out) throws IOException;
  }

  /** Writes text in UTF-8. */
  public static void writeText(Path file, Text text) throws IOException {
    write(file, utf8(text));
  }

  public static Content utf8(Text text) {
    return out -> {
      Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
      text.writeTo(writer);
      writer.flush();
    };
  }

  /**
   * Writes beside the file, then renames. A link is followed, and a pipe or device is written to.
   *
   * @throws IOException with a message for the user
   */
  public static void write(Path file, Content content) throws IOException {
    requireWritable(file);
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      try (OutputStream out = Files.newOutputStream(file)) {
        content.writeTo(out);
      }
      return;
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    Path draft = target.resolveSibling(".rmsched-" + UUID.randomUUID() + ".tmp");
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        BufferedOutputStream buffered = new BufferedOutputStream(out);
        content.writeTo(buffered);
        buffered.flush();
        out.getFD().sync();
      }
      if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      replace(target, draft);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /**
   * A program that has the file open may not let go of it. What was written is then kept beside it.
   */
  private static void replace(Path target, Path draft) throws IOException {
    try {
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      Path beside =
          IntStream.iterate(2, number -> number + 1)
              .mapToObj(
                  number ->
                      target.resolveSibling(
                          String.valueOf(target.getFileName())
                              .replaceFirst("(\\.[^.]*)?$", " (" + number + ")$1")))
              .filter(name -> !Files.exists(name, java.nio.file.LinkOption.NOFOLLOW_LINKS))
              .findFirst()
              .orElseThrow();
      Files.move(draft, beside);
      throw new IOException(
          "It cannot be replaced, perhaps because another program has it open. The new one is "
              + beside
              + ".",
          e);
    }
  }

  /**
   * Lets a command fail before its long work rather than after it.
   *
   * @throws IOException with a message for the user
   */
  public static void requireWritable(Path file) throws IOException {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || Files.isDirectory(file)) {
      throw new IOException("This is a folder, not a file.");
    }
    if (!Files.isDirectory(folder)) {
      throw new IOException("The folder " + folder + " does not exist.");
    }
    if (!Files.isWritable(Files.exists(file) ? file : folder)) {
      throw new IOException("You have no permission to write this file.");
    }
  }
}
