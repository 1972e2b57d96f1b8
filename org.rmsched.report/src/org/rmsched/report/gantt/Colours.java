package org.rmsched.report.gantt;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rmsched.model.text.Chars;
import org.rmsched.solver.problem.Orders;

/** The colours of a problem's bars, as 0xRRGGBB: by family where it has families, else by job. */
public final class Colours {
  private static final int[] FIRST = {
    0x8fb8e6, 0xf5b971, 0x8fd0a4, 0xc9abe6, 0xf0dc7a, 0x85d3d6, 0xeba7c6, 0xc4b09a, 0xbcd67c,
    0xb0b7f0
  };

  /** Further colours step round the circle of hues by the golden angle, at these depths in turn. */
  private static final double GOLDEN_TURN = 0.381966;

  private static final double[][] SATURATION_AND_VALUE = {{0.62, 0.80}, {0.22, 0.97}, {0.55, 0.58}};
  private static final int WITHOUT_FAMILY = 0xcfd3d9;
  private static final int DARK_INK = 0x14171a;
  private static final int LIGHT_INK = 0xffffff;
  private static final int FULL = 255;

  /** Below this lightness a bar takes light text, and past the others it needs an edge. */
  private static final double MID_TONE = 0.5;

  private static final double PALEST = 0.93;
  private static final double DARKEST = 0.25;

  private static final Map<String, Integer> NAMED =
      Map.ofEntries(
          Map.entry("white blanco weiss weiß blanc", 0xfafaf6),
          Map.entry("black negro schwarz noir", 0x33363b),
          Map.entry("grey gray gris grau silver", 0xb4b9c0),
          Map.entry("red rojo rot rouge", 0xe8857a),
          Map.entry("blue azul blau bleu", 0x7fb0ea),
          Map.entry("green verde grun vert", 0x84cc96),
          Map.entry("yellow amarillo gelb jaune", 0xf5e061),
          Map.entry("orange naranja", 0xf7ad5c),
          Map.entry("purple violet morado lila", 0xbf9be3),
          Map.entry("pink rosa rose", 0xf2acd0),
          Map.entry("brown marron braun", 0xbb9470));

  private final Orders orders;
  private final int[] ofFamilies;

  /** A family that alone is named after a colour gets it. */
  public Colours(Orders orders) {
    this.orders = orders;
    List<Optional<Integer>> named = orders.families().stream().map(Colours::named).toList();
    Map<Optional<Integer>, Long> counts =
        named.stream().collect(Collectors.groupingBy(colour -> colour, Collectors.counting()));
    boolean anyNamed =
        counts.entrySet().stream()
            .anyMatch(entry -> entry.getKey().isPresent() && entry.getValue() == 1);
    // Beside named colours, the others keep clear of the first ten, which look like those.
    ofFamilies =
        IntStream.range(0, named.size())
            .map(
                family ->
                    named
                        .get(family)
                        .filter(colour -> counts.getOrDefault(named.get(family), 0L) == 1)
                        .orElseGet(() -> numbered(anyNamed ? FIRST.length + family : family)))
            .toArray();
  }

  private static Optional<Integer> named(String family) {
    List<String> words = List.of(Chars.unaccented(family).split("\\P{L}+"));
    return NAMED.entrySet().stream()
        .filter(entry -> Arrays.stream(entry.getKey().split(" ")).anyMatch(words::contains))
        .map(Map.Entry::getValue)
        .min(Comparator.naturalOrder());
  }

  /** Each number has a colour of its own. */
  public static int numbered(int index) {
    if (index < FIRST.length) {
      return FIRST[index];
    }
    double[] depth = SATURATION_AND_VALUE[index % SATURATION_AND_VALUE.length];
    double hue = 6 * (index * GOLDEN_TURN % 1);
    // The usual formula from hue, saturation and value, for red, green and blue in turn.
    return IntStream.of(5, 3, 1)
        .map(
            sector -> {
              double turn = (sector + hue) % 6;
              return (int)
                  Math.round(
                      FULL
                          * depth[1]
                          * (1 - depth[0] * Math.max(0, Math.min(1, Math.min(turn, 4 - turn)))));
            })
        .reduce(0, (colour, channel) -> colour << Byte.SIZE | channel);
  }

  public int ofFamily(int family) {
    return ofFamilies[family];
  }

  public int ofJob(int job) {
    int family = orders.familyOf()[job];
    return ofFamilies.length == 0
        ? FIRST[job % FIRST.length]
        : family < 0 ? WITHOUT_FAMILY : ofFamilies[family];
  }

  /** The luma of ITU-R BT.601, from 0 to 1. */
  private static double lightness(int colour) {
    return (0.299 * (colour >> 2 * Byte.SIZE)
            + 0.587 * (colour >> Byte.SIZE & FULL)
            + 0.114 * (colour & FULL))
        / FULL;
  }

  /** Whether text on a colour has to be light. */
  public static boolean isDark(int colour) {
    return lightness(colour) < MID_TONE;
  }

  /** For text on a colour. */
  static int inkOn(int colour) {
    return isDark(colour) ? LIGHT_INK : DARK_INK;
  }

  /** Whether it could vanish against a light or a dark background. */
  static boolean needsEdge(int colour) {
    return lightness(colour) > PALEST || lightness(colour) < DARKEST;
  }
}
