package org.rmsched.api.board;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.rmsched.api.engine.Engine;
import org.rmsched.api.input.BadInput;
import org.rmsched.api.input.PlanFile;
import org.rmsched.api.xmi.XmiWriter;
import org.rmsched.dsl.text.AtomicFiles;
import org.rmsched.model.shop.Shop;
import org.rmsched.report.Figures;
import org.rmsched.solver.problem.Feature;
import org.rmsched.solver.run.Result;
import org.rmsched.solver.run.Status;

/**
 * Keeps runs in a folder. Each is a zip file with its figures, its plan as JSON and its shop as
 * XMI, so it does not depend on the model's files. Users keep these, so an entry's or a key's name
 * and meaning never change.
 */
public final class RunArchive {
  /** The oldest runs without a name are dropped past so many. */
  static final int MOST_UNNAMED = 50;

  private static final String FIGURES = "run.properties";
  private static final String PLAN = "plan.json";
  private static final String SHOP = "shop.xmi";

  private final Path folder;

  public RunArchive(Path folder) {
    this.folder = folder;
  }

  /** The newest first. A file that cannot be read is left out, and left alone. */
  public synchronized List<KeptRun> list() throws IOException {
    Files.createDirectories(folder);
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".zip"))
          .flatMap(file -> summary(file).stream())
          .sorted(Comparator.comparing(KeptRun::made).reversed())
          .toList();
    }
  }

  private static Optional<KeptRun> summary(Path file) {
    try {
      Properties figures = figures(file);
      return Optional.of(
          new KeptRun(
              file,
              figures.getProperty("name", ""),
              Path.of(figures.getProperty("model", "")),
              Instant.parse(figures.getProperty("made", "")),
              figures.getProperty("method", ""),
              figures.getProperty("status", ""),
              figures.getProperty("goals", "")));
    } catch (IOException | IllegalArgumentException | DateTimeException e) {
      return Optional.empty();
    }
  }

  public synchronized void keep(Board board, Path model, String name) throws IOException {
    Result result = board.result();
    Properties figures = new Properties();
    figures.putAll(
        Map.of(
            "name",
            name,
            "model",
            model.toString(),
            "made",
            Instant.now().toString(),
            "method",
            result.method(),
            "status",
            result.status() == Status.UNKNOWN ? "breaks rules" : result.status().toString(),
            "goals",
            Figures.weightedGoals(result),
            // The earlier plan is not kept, so a bound that counts moves would not hold.
            "bound",
            result.problem().features().contains(Feature.MOVES) ? "" : Figures.bound(result),
            "seconds",
            Figures.seconds(result.seconds()),
            "freeze",
            Long.toString(board.freezeIn(board.shop())),
            "notes",
            String.join("\n", result.notes())));
    Files.createDirectories(folder);
    write(
        folder.resolve(UUID.randomUUID() + ".zip"),
        figures,
        board.json(),
        out -> XmiWriter.write(board.shop(), out));
    for (KeptRun old :
        list().stream().filter(run -> run.name().isEmpty()).skip(MOST_UNNAMED).toList()) {
      delete(old);
    }
  }

  public synchronized void rename(KeptRun run, String name) throws IOException {
    Properties figures = figures(run.file());
    figures.setProperty("name", name);
    String shop = text(run.file(), SHOP);
    write(run.file(), figures, text(run.file(), PLAN), out -> out.write(shop));
  }

  public synchronized void delete(KeptRun run) throws IOException {
    Files.deleteIfExists(run.file());
  }

  /**
   * A run's plan, in its shop as that was.
   *
   * @throws BadInput if its file is damaged
   */
  public synchronized Board open(KeptRun run) throws IOException, BadInput {
    Properties figures = figures(run.file());
    Shop shop = Engine.load(run.title(), text(run.file(), SHOP)).validShop();
    try {
      Result plan =
          Board.of(
                  shop,
                  PlanFile.read(run.title(), text(run.file(), PLAN)),
                  Long.parseLong(figures.getProperty("freeze", "0")))
              .result();
      OptionalLong bound =
          Stream.of(figures.getProperty("bound", ""))
              .filter(text -> !text.isEmpty())
              .mapToLong(
                  text ->
                      new BigDecimal(text).divide(plan.value(1), 0, RoundingMode.FLOOR).longValue())
              .findAny();
      boolean isOptimal =
          plan.status() == Status.FEASIBLE
              && run.status().equals(Status.OPTIMAL.toString())
              && Figures.weightedGoals(plan).equals(run.goals());
      return new Board(
          shop,
          new Result(
              plan.problem(),
              run.method(),
              isOptimal ? Status.OPTIMAL : plan.status(),
              plan.schedule(),
              bound,
              Double.parseDouble(figures.getProperty("seconds", "0")),
              figures.getProperty("notes", "").lines().toList()));
    } catch (NumberFormatException e) {
      throw BadInput.of(run.file(), "This kept run is damaged.");
    }
  }

  private static Properties figures(Path file) throws IOException {
    Properties figures = new Properties();
    figures.load(new StringReader(text(file, FIGURES)));
    return figures;
  }

  private static String text(Path file, String name) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      if (entry == null) {
        throw new IOException("This kept run has no " + name + ".");
      }
      try (InputStream in = zip.getInputStream(entry)) {
        return new String(in.readAllBytes(), StandardCharsets.UTF_8);
      }
    }
  }

  private static void write(Path file, Properties figures, String plan, AtomicFiles.Text shop)
      throws IOException {
    AtomicFiles.write(
        file,
        out -> {
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            entry(zip, FIGURES, text -> figures.store(text, null));
            entry(zip, PLAN, text -> text.write(plan));
            entry(zip, SHOP, shop);
          }
          bytes.writeTo(out);
        });
  }

  private static void entry(ZipOutputStream zip, String name, AtomicFiles.Text text)
      throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    AtomicFiles.utf8(text).writeTo(zip);
  }
}
