package org.rmsched.dsl.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.rms.Families;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.rms.Statement;
import org.rmsched.dsl.text.FileStamp;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Family;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopFactory;

/** What the parts of the resolver share while they work on one model. */
final class Context {
  final String text;
  final Model model;
  final Optional<Path> file;
  final Findings findings = new Findings();
  final Names machines = new Names("machine", SizeLimits.MACHINES);
  final Names jobs = new Names("job", SizeLimits.JOBS);
  final Names families = new Names("family", SizeLimits.FAMILIES);
  final NameReader names = new NameReader(findings);
  final TimeReader times;

  /** The shop that is being built. It means something only if no finding is an error. */
  final Shop shop = ShopFactory.eINSTANCE.createShop();

  final Parts<Machine> machineParts = new Parts<>(machines, ShopFactory.eINSTANCE::createMachine);
  final Parts<Job> jobParts = new Parts<>(jobs, ShopFactory.eINSTANCE::createJob);
  final List<TableShape> shapes = new ArrayList<>();
  final List<FileStamp> sheets = new ArrayList<>();

  /** Without a families statement, a family is declared by being mentioned. */
  final boolean familiesAreOpen;

  private long cells;

  Context(String text, Model model, Optional<Path> file) {
    this.text = text;
    this.model = model;
    this.file = file;
    times = new TimeReader(text, findings);
    familiesAreOpen = all(Families.class).isEmpty();
  }

  /** The family of a number, which may be -1 after an error. */
  Optional<Family> family(int number) {
    addNewFamilies();
    return number < 0 ? Optional.empty() : Optional.of(shop.getFamilies().get(number));
  }

  /** Gives the shop the families that have been declared since the last call. */
  void addNewFamilies() {
    while (shop.getFamilies().size() < families.size()) {
      Family family = ShopFactory.eINSTANCE.createFamily();
      family.setName(families.all().get(shop.getFamilies().size()));
      shop.getFamilies().add(family);
    }
  }

  <T> List<T> all(Class<T> kind) {
    return Nodes.all(model, kind);
  }

  /** The first statement of a kind that a model has once. */
  <T extends Statement> Optional<T> single(Class<T> kind, String what) {
    List<T> statements = all(kind);
    statements.stream()
        .skip(1)
        .forEach(
            second ->
                findings.add(
                    Code.DUPLICATE,
                    Nodes.keyword(second),
                    "The model has " + what + " already. Remove one of the two."));
    return statements.stream().findFirst();
  }

  /**
   * Counts a table's cells before any room is made for them, and returns whether they are within
   * the limit.
   */
  boolean reserve(long more, Span span) {
    boolean wasWithin = cells <= SizeLimits.CELLS;
    cells += more;
    if (wasWithin && cells > SizeLimits.CELLS) {
      findings.add(Code.PAST_LIMIT, span, SizeLimits.past(cells, "table cell", SizeLimits.CELLS));
      findings.markIncomplete();
    }
    return cells <= SizeLimits.CELLS;
  }

  TableReader.Grid read(TableShape shape, boolean needsEveryRow) {
    shapes.add(shape);
    return new TableReader(text, findings, names, times).read(shape, needsEveryRow);
  }
}
