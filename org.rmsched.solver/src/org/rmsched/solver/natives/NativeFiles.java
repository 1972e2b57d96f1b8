package org.rmsched.solver.natives;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;

/** One platform's libraries in their jar, and the folders that they are unpacked to. */
record NativeFiles(JarURLConnection jar, String platform) {
  /** A folder that has them all: in the user's cache if that can be, and else a temporary one. */
  Path unpacked() throws IOException {
    // The library's checksum tells versions apart.
    Path folder = cache().resolve(platform + "-" + Long.toHexString(jar.getJarEntry().getCrc()));
    if (isWhole(folder)) {
      return folder;
    }
    Path draft;
    try {
      draft = Files.createTempDirectory(Files.createDirectories(cache()), "unpacking");
    } catch (IOException noCache) {
      return temporary();
    }
    unpack(draft);
    // File by file, so that several first runs at once, or a run after a killed one, each find
    // whole files.
    Files.createDirectories(folder);
    for (JarEntry entry : libraries()) {
      publish(file(draft, entry), file(folder, entry));
    }
    return isWhole(folder) ? folder : temporary();
  }

  /** A folder that has them until this process ends. */
  Path temporary() throws IOException {
    return unpack(Files.createTempDirectory("rmsched"));
  }

  /** Never in place of a file that is there, which a process on another node may have mapped. */
  private static void publish(Path draft, Path file) throws IOException {
    try {
      Files.createLink(file, draft);
    } catch (FileSystemException | UnsupportedOperationException e) {
      if (Files.notExists(file)) {
        Files.move(draft, file); // This file system has no links.
      }
    }
  }

  private boolean isWhole(Path folder) throws IOException {
    return libraries().stream()
        .allMatch(entry -> file(folder, entry).toFile().length() == entry.getSize());
  }

  private Path unpack(Path folder) throws IOException {
    folder.toFile().deleteOnExit();
    for (JarEntry entry : libraries()) {
      file(folder, entry).toFile().deleteOnExit();
      try (InputStream in = jar.getJarFile().getInputStream(entry)) {
        Files.copy(in, file(folder, entry));
      }
    }
    return folder;
  }

  private List<JarEntry> libraries() throws IOException {
    return jar.getJarFile().stream()
        .filter(entry -> !entry.isDirectory() && entry.getName().startsWith(platform + "/"))
        .toList();
  }

  private static Path file(Path folder, JarEntry entry) {
    return folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
  }

  private static Path cache() {
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      String folder = System.getenv(variable);
      if (folder != null && !folder.isEmpty()) {
        return Path.of(folder, "rmsched").toAbsolutePath();
      }
    }
    return Path.of(System.getProperty("user.home"), ".cache", "rmsched").toAbsolutePath();
  }
}
