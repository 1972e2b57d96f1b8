package org.rmsched.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.rmsched.api.input.Input;
import org.rmsched.dsl.text.FileStamp;
import org.rmsched.dsl.text.TextFiles;

/** Tells whether the files that a stored run was made from have changed since. */
final class Checksums {
  private Checksums() {}

  static String of(byte[] bytes) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    return String.format("%08x", checksum.getValue());
  }

  /** Empty for a file that cannot be read. */
  static String of(Path file) {
    try {
      return of(TextFiles.bytes(file));
    } catch (IOException e) {
      return "";
    }
  }

  /** By each spreadsheet's path from the model's folder, so that a study can be moved. */
  static JsonObject ofSheets(Path model, Input input) {
    Path folder = model.toAbsolutePath().resolveSibling("").normalize();
    JsonObject checksums = new JsonObject();
    for (FileStamp sheet : input.sheets()) {
      Path file = sheet.file().toAbsolutePath().normalize();
      Path name = file.startsWith(folder.getRoot()) ? folder.relativize(file) : file;
      checksums.addProperty(name.toString(), of(file));
    }
    return checksums;
  }

  /** Whether a stored run's file, which has this checksum now, and its sheets are as they were. */
  static boolean match(Path model, String checksum, JsonObject run) {
    return new JsonPrimitive(checksum).equals(run.get("checksum")) && sheetsMatch(model, run);
  }

  private static boolean sheetsMatch(Path model, JsonObject run) {
    try {
      return !(run.get("sheets") instanceof JsonObject sheets)
          || sheets.keySet().stream()
              .allMatch(
                  name ->
                      new JsonPrimitive(of(model.resolveSibling(name))).equals(sheets.get(name)));
    } catch (InvalidPathException e) {
      return false;
    }
  }
}
