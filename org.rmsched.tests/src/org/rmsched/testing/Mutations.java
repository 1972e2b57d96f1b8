package org.rmsched.testing;

import java.util.List;
import java.util.Random;

/** Damages texts at random, as typing and broken downloads do. */
public final class Mutations {
  private static final List<String> PIECES =
      List.of(
          "{",
          "}",
          ":",
          ",",
          "..",
          "-",
          "\"",
          "/*",
          "*/",
          "//",
          "\n",
          "\r",
          " ",
          "\t",
          "\\",
          ".",
          "0",
          "-1",
          "2,5",
          "99999999999999999999",
          "1e9",
          "0.0000001",
          "J1",
          "J1..J2000000000",
          "initial",
          "SSD",
          "M0",
          "é",
          "\u00a0",
          "\ud83d",
          "😀",
          "\u001b",
          "[",
          "]",
          "null");

  private Mutations() {}

  public static String mutate(String text, Random random) {
    StringBuilder changed = new StringBuilder(text);
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      int at = random.nextInt(changed.length() + 1);
      int end = Math.min(changed.length(), at + 1 + random.nextInt(random.nextBoolean() ? 3 : 40));
      List<String> pieces =
          random.nextInt(4) == 0 ? org.rmsched.dsl.syntax.Scanner.STATEMENTS : PIECES;
      String piece = pieces.get(random.nextInt(pieces.size()));
      switch (random.nextInt(9)) {
        case 0, 1 -> changed.delete(at, end);
        case 2, 3 -> changed.insert(at, piece);
        case 4 -> changed.insert(at, " " + piece + " ");
        case 5, 6 -> changed.replace(at, end, piece);
        case 7 -> changed.insert(random.nextInt(changed.length() + 1), changed.substring(at, end));
        default -> changed.setLength(at);
      }
    }
    return changed.toString();
  }
}
