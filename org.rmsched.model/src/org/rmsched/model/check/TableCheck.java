package org.rmsched.model.check;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.model.ChangeoverRules;
import org.rmsched.model.Micros;
import org.rmsched.model.ShopTimes;
import org.rmsched.model.Times;
import org.rmsched.model.shop.AttributeTable;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.SetupMatrix;
import org.rmsched.model.shop.Shop;
import org.rmsched.model.text.Words;

/** The tables of times and setups fit the shop's jobs and families. */
final class TableCheck extends Topic {
  TableCheck(Shop shop) {
    super(shop);
  }

  @Override
  void form() {
    shop.getSetups().forEach(this::matrix);
    shop.getAttributeTables().forEach(this::table);
    shop.getMachines().forEach(this::machine);
  }

  private void matrix(SetupMatrix matrix) {
    long width = ShopTimes.width(shop, matrix);
    String over = Words.count(width, matrix.isByFamily() ? "family" : "job");
    long cells = Times.microsOf(matrix.getBetween()).length;
    if (cells != width * width || width == 0) {
      malformed(
          matrix,
          "This setup matrix has "
              + Words.count(cells, "time")
              + ", but there "
              + (width == 1 ? "is " : "are ")
              + over
              + ": it needs a row and a column for each.");
    }
    row(matrix, "The row of initial setups", matrix.getInitial(), width, over);
  }

  private void table(AttributeTable table) {
    List<String> labels = table.getLabels();
    require(
        table.getAttribute() != null
            && table.getAttribute().eContainer() == shop
            && labels.stream().allMatch(NameCheck::isName)
            && labels.stream().map(ChangeoverRules::comparable).distinct().count() == labels.size()
            && Times.microsOf(table.getBetween()).length == (long) labels.size() * labels.size(),
        table,
        "A table by an attribute needs an attribute of this shop, labels that differ, and a time for each pair of them.");
  }

  private void machine(Machine machine) {
    List<AttributeTable> tables = machine.getAttributeTables();
    tables.forEach(table -> reference(machine, "attributeTables", table));
    require(
        tables.stream().map(AttributeTable::getAttribute).distinct().count() == tables.size(),
        machine,
        machine.getName() + " has two tables by one attribute.");
    String jobs = Words.count(shop.getJobs().size(), "job");
    row(
        machine,
        "The processing row of " + machine.getName(),
        machine.getProcessing(),
        shop.getJobs().size(),
        jobs);
    row(
        machine,
        "The release row of " + machine.getName(),
        machine.getReleases(),
        shop.getJobs().size(),
        jobs);
    int width = shop.getFamilies().size();
    String families = Words.count(width, "family");
    row(
        machine,
        "The row by family of " + machine.getName(),
        machine.getFamilyProcessing(),
        width,
        families);
    row(machine, "The row of rates of " + machine.getName(), machine.getRates(), width, families);
    reference(machine, "setups", machine.getSetups());
    reference(machine, "changeover", machine.getChangeover());
  }

  private void row(EObject part, String what, @Nullable Times row, long wanted, String columns) {
    if (row != null && row.size() != wanted) {
      malformed(
          part,
          what
              + " has "
              + Words.count(row.size(), "time")
              + ", but it needs one for each of "
              + columns
              + ".");
    }
  }

  @Override
  void sense(ShopTimes times, Magnitudes magnitudes) {
    List<String> families = shop.getFamilies().stream().map(Named::getName).toList();
    shop.getSetups().stream()
        .filter(SetupMatrix::isByFamily)
        .forEach(matrix -> diagonal(matrix, "family", families, matrix.getBetween()));
    shop.getAttributeTables()
        .forEach(
            table ->
                diagonal(
                    table, table.getAttribute().getName(), table.getLabels(), table.getBetween()));
  }

  private void diagonal(EObject table, String noun, List<String> labels, @Nullable Times between) {
    List<String> barred =
        IntStream.range(0, labels.size())
            .filter(row -> Times.microsOf(between)[row * labels.size() + row] == Micros.FORBIDDEN)
            .mapToObj(row -> Words.name(labels.get(row)))
            .toList();
    if (!barred.isEmpty()) {
      add(
          Flaw.Kind.FORBIDDEN_DIAGONAL,
          table,
          null,
          "In a table by "
              + noun
              + " the diagonal counts, so '-' forbids two jobs of "
              + Words.list(barred)
              + " in a row. Write 0 if they need no setup.");
    }
  }
}
