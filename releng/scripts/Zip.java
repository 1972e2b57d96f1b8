import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** Packs a folder into a zip file of its name. Unlike the jar tool, it keeps the run bits. */
final class Zip {
  private Zip() {}

  public static void main(String[] arguments) throws IOException {
    Path archive = Path.of(arguments[0] + ".zip");
    Files.deleteIfExists(archive);
    Map<String, Boolean> options = Map.of("create", true, "enablePosixFileAttributes", true);
    try (FileSystem zip = FileSystems.newFileSystem(archive, options);
        Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
      for (Path file : files.sorted().toList()) {
        Path entry = Files.copy(file, zip.getPath(file.toString()));
        Files.setPosixFilePermissions(entry, Files.getPosixFilePermissions(file));
      }
    }
  }
}
