package org.rmsched.dsl.scope;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Diagnostic;
import org.rmsched.dsl.diagnostic.Findings;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.rms.Families;
import org.rmsched.dsl.rms.Model;
import org.rmsched.dsl.rms.Statement;
import org.rmsched.dsl.rows.Sheets;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Resource;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.shop.ShopPackage;
import org.rmsched.model.shop.ShownColumn;
import org.rmsched.model.text.Words;

/** What the parts of the resolver share while they work on one model. */
public final class Context {
  public final String text;
  final Model model;
  public final Findings findings = new Findings();
  public final Names machines = new Names("machine", SizeLimits.MACHINES);
  public final Names orders = new Names("order", SizeLimits.JOBS);
  public final Names routes = new Names("route", SizeLimits.ROUTES);
  public final Names groups = new Names("group", SizeLimits.GROUPS);
  public final Names jobs = new Names("job", SizeLimits.JOBS);
  public final Names families = new Names("family", SizeLimits.FAMILIES);
  public final Names resources = new Names("resource", SizeLimits.RESOURCES);
  public final Names calendars = new Names("calendar", SizeLimits.CALENDARS);
  public final Names attributes = new Names("attribute", SizeLimits.ATTRIBUTES);
  public final Conversions conversions = new Conversions(this);
  public final ValueReader values = new ValueReader(this);
  public final NameReader names = new NameReader(findings);
  public final TimeReader times;

  /** The shop that is being built. It means something only if no finding is an error. */
  public final Shop shop = ShopFactory.eINSTANCE.createShop();

  public final Parts<Machine> machineParts = new Parts<>(machines, shop.getMachines());
  public final Parts<Job> jobParts = new Parts<>(jobs, shop.getJobs());
  final Parts<Resource> resourceParts = new Parts<>(resources, shop.getResources());
  public final Origins origins = new Origins(this);
  public final List<TableShape> shapes = new ArrayList<>();
  public final Sheets sheets;

  /** Without a families statement, a family is declared by being mentioned. */
  public final boolean familiesAreOpen;

  /** Those of which a changeover rule asks whether they rise or fall. */
  public final Set<String> orderedAttributes = new HashSet<>();

  /** The families that some job has or some machine holds, once the properties are read. */
  public final BitSet familiesInUse = new BitSet();

  /** Whether any machine has a rate, or the model a table of them. */
  public boolean machinesHaveRates;

  /** Whether a sheet of jobs has quantities that are not read, for want of any rate. */
  public boolean hasIdleQuantities;

  private final Map<Class<?>, List<?>> statements = new HashMap<>();
  private final Map<Names, EReference> features = new HashMap<>();
  private long cells;
  private long links;

  public Context(String text, Model model, Optional<Path> file) {
    this.text = text;
    this.model = model;
    sheets = new Sheets(file, findings);
    times = new TimeReader(text, findings);
    familiesAreOpen = all(Families.class).isEmpty();
  }

  /** Every kind of name. */
  public List<Names> kinds() {
    return List.of(
        machines, jobs, families, calendars, attributes, resources, groups, orders, routes);
  }

  /** Whether a name of a kind is declared by being mentioned. */
  public boolean isOpen(Names kind) {
    return kind == groups || kind == families && familiesAreOpen;
  }

  public Names namesOf(String noun) {
    return kinds().stream().filter(kind -> kind.noun().equals(noun)).findAny().orElseThrow();
  }

  /** The shop's object for a name's number. */
  public Named part(Names kind, int number) {
    return addParts(kind).get(number);
  }

  /** Gives the shop an object for each name that has none yet, and returns them all. */
  public List<Named> addParts(Names kind) {
    EReference feature =
        features.computeIfAbsent(
            kind,
            key ->
                (EReference)
                    ShopPackage.Literals.SHOP.getEStructuralFeature(Words.plural(kind.noun())));
    @SuppressWarnings("unchecked")
    InternalEList<Named> parts = (InternalEList<Named>) shop.eGet(feature);
    while (parts.size() < kind.size()) {
      Named part = (Named) ShopFactory.eINSTANCE.create(feature.getEReferenceType());
      part.setName(kind.all().get(parts.size()));
      parts.addUnique(part);
    }
    return parts;
  }

  /**
   * The shown column of a heading, which is declared by being mentioned; or nothing, after an
   * error.
   */
  public Optional<ShownColumn> shownColumn(String heading, Place place) {
    List<ShownColumn> columns = shop.getShownColumns();
    Optional<ShownColumn> known =
        columns.stream().filter(column -> column.getName().equals(heading)).findAny();
    if (known.isPresent()) {
      return known;
    }
    if (columns.size() == SizeLimits.SHOWN_COLUMNS) {
      place.report(
          Code.PAST_LIMIT,
          SizeLimits.past(columns.size() + 1L, "shown column", SizeLimits.SHOWN_COLUMNS));
      return Optional.empty();
    }
    ShownColumn column = ShopFactory.eINSTANCE.createShownColumn();
    column.setName(heading);
    columns.add(column);
    return Optional.of(column);
  }

  public Place at(Span span) {
    return findings.at(span);
  }

  /** Whether a word is among some. If not, that is reported. */
  public boolean isOneOf(String word, Span span, String noun, List<String> words, Code code) {
    if (!words.contains(word)) {
      reportUnknown(word, span, noun, words, code);
    }
    return words.contains(word);
  }

  public void reportUnknown(String word, Span span, String noun, List<String> words, Code code) {
    Optional<String> nearest = Words.nearest(word, words);
    findings.add(
        new Diagnostic(
            code,
            span,
            "There is no "
                + noun
                + " "
                + Words.quote(word)
                + "."
                + (nearest.isPresent()
                    ? Words.didYouMean(nearest)
                    : " Choose " + Words.choice(words) + "."),
            nearest));
  }

  public <T> List<T> all(Class<T> kind) {
    @SuppressWarnings("unchecked")
    List<T> found = (List<T>) statements.computeIfAbsent(kind, key -> Nodes.all(model, kind));
    return found;
  }

  /** The first statement of a kind that a model has once. */
  public <T extends Statement> Optional<T> single(Class<T> kind, String what) {
    return single(all(kind), what);
  }

  public <T extends Statement> Optional<T> single(List<T> found, String what) {
    found.stream()
        .skip(1)
        .forEach(
            second ->
                findings.add(
                    Code.DUPLICATE,
                    Nodes.keyword(second),
                    "The model has " + what + " already. Remove one of the two."));
    return found.stream().findFirst();
  }

  /**
   * Counts a table's cells before any room is made for them, and returns whether they are within
   * the limit.
   */
  public boolean reserve(long more, Span span) {
    boolean wasWithin = cells <= SizeLimits.CELLS;
    cells += more;
    if (wasWithin && cells > SizeLimits.CELLS) {
      findings.add(Code.PAST_LIMIT, span, SizeLimits.past(cells, "table cell", SizeLimits.CELLS));
      findings.markIncomplete();
    }
    return cells <= SizeLimits.CELLS;
  }

  /**
   * The same for the names that a property of so many parts lists, if it is one whose names are
   * limited.
   */
  public boolean reserveLinks(EObject key, Parts.Given value, int parts) {
    if (key != ShopPackage.Literals.JOB__AFTER
        && key != ShopPackage.Literals.JOB__NEEDS
        && key != ShopPackage.Literals.JOB__RUN_NEEDS) {
      return true;
    }
    boolean wasWithin = links <= SizeLimits.LINKS;
    links += (long) parts * value.value().map(names -> ((List<?>) names).size()).orElse(0);
    if (wasWithin && links > SizeLimits.LINKS) {
      value.place().report(Code.PAST_LIMIT, SizeLimits.past(links, "link", SizeLimits.LINKS));
    }
    return links <= SizeLimits.LINKS;
  }

  public TableReader.Grid read(TableShape shape, boolean needsEveryRow) {
    shapes.add(shape);
    return new TableReader(text, findings, names, times).read(shape, needsEveryRow);
  }
}
