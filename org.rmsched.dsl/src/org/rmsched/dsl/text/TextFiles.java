package org.rmsched.dsl.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.rmsched.model.SizeLimits;

/** Reads text files in the encodings that editors and spreadsheets save. */
public final class TextFiles {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SAMPLE = 4096;

  private TextFiles() {}

  /**
   * The file's text, without its BOM.
   *
   * @throws IOException with a message for the user
   */
  public static String read(Path file) throws IOException {
    return decode(bytes(file));
  }

  /**
   * The file's bytes, if they are within the limit. Pipes are read too.
   *
   * @throws IOException with a message for the user
   */
  public static byte[] bytes(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("This is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) <= SizeLimits.FILE_BYTES) {
        byte[] bytes =
            Files.isRegularFile(file)
                ? Files.readAllBytes(file)
                : in.readNBytes(SizeLimits.FILE_BYTES + 1);
        if (bytes.length <= SizeLimits.FILE_BYTES) {
          return bytes;
        }
      }
    } catch (NoSuchFileException e) {
      throw new IOException("There is no such file.", e);
    } catch (AccessDeniedException e) {
      throw new IOException("You have no permission to read this file.", e);
    }
    throw new IOException(
        "The file is larger than the limit of " + (SizeLimits.FILE_BYTES >> 20) + " MiB.");
  }

  /**
   * The text in these bytes, without its BOM.
   *
   * @throws IOException if they are not text
   */
  public static String decode(byte[] bytes) throws IOException {
    String text = new String(bytes, charsetOf(bytes));
    if (text.indexOf('\0') >= 0) {
      throw new IOException("This is not a text file.");
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  /**
   * A text in the encoding of a file's old bytes, with a BOM if they had one.
   *
   * @throws IOException if the old bytes would not come back the same, so that something would be
   *     lost
   */
  public static byte[] encodeLike(byte[] old, String text) throws IOException {
    Charset charset = charsetOf(old);
    String oldText = new String(old, charset);
    if (!Arrays.equals(old, oldText.getBytes(charset))) {
      throw new IOException(
          "Some of its bytes are not valid " + charset + ". Save it as UTF-8 first.");
    }
    return ((oldText.startsWith("\ufeff") ? "\ufeff" : "") + text).getBytes(charset);
  }

  /** UTF-16 or UTF-32 by a BOM or by zero bytes, else UTF-8 if that is valid, else Windows-1252. */
  public static Charset charsetOf(byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe, 0, 0)) {
      return Charset.forName("UTF-32LE");
    }
    if (startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32BE");
    }
    if (startsWith(bytes, 0xff, 0xfe) || mostlyZero(bytes, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff) || mostlyZero(bytes, 0)) {
      return StandardCharsets.UTF_16BE;
    }
    return startsWith(bytes, 0xef, 0xbb, 0xbf) || isUtf8(bytes) ? StandardCharsets.UTF_8 : WINDOWS;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(at -> (bytes[at] & 0xff) == mark[at]);
  }

  private static boolean mostlyZero(byte[] bytes, int parity) {
    int pairs = Math.min(bytes.length, SAMPLE) / 2;
    return 2 * IntStream.range(0, pairs).filter(pair -> bytes[2 * pair + parity] == 0).count()
        > pairs;
  }

  private static boolean isUtf8(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(SAMPLE);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }
}
