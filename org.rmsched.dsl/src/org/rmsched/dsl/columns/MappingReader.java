package org.rmsched.dsl.columns;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.EcoreUtil2;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.rms.CodeValue;
import org.rmsched.dsl.rms.Filter;
import org.rmsched.dsl.rms.HeadingName;
import org.rmsched.dsl.rms.JoinClause;
import org.rmsched.dsl.rms.MappedColumn;
import org.rmsched.dsl.rms.Mapping;
import org.rmsched.dsl.rms.Operand;
import org.rmsched.dsl.rms.RmsPackage;
import org.rmsched.dsl.rms.Source;
import org.rmsched.dsl.rms.Sum;
import org.rmsched.dsl.rows.ColumnMap;
import org.rmsched.dsl.rows.ListSheet;
import org.rmsched.dsl.rows.OpenSheet;
import org.rmsched.dsl.rows.Wanted;
import org.rmsched.dsl.scope.Context;
import org.rmsched.dsl.scope.Nodes;
import org.rmsched.dsl.sheet.DateColumn;
import org.rmsched.dsl.sheet.LengthText;
import org.rmsched.dsl.sheet.SheetNumbers;
import org.rmsched.dsl.syntax.Spelling;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.Rate;
import org.rmsched.model.SizeLimits;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;

/**
 * Opens the sheet that a statement names, and reads the block after its name: what to join, which
 * rows count, and what the columns are.
 */
public final class MappingReader {
  private final Context context;
  private boolean isWhole = true;

  /** A statement's sheet, with what the statement says of it. */
  public record Mapped(OpenSheet open, ColumnMap map) {}

  /**
   * In a key, what stands between a property's word and the resource whose amounts its column has.
   */
  public static final String OF_RESOURCE = " ";

  private MappingReader(Context context) {
    this.context = context;
  }

  /** The block may map the wanted columns. After an error there is nothing. */
  public static Optional<Mapped> open(
      Context context, @Nullable Source source, List<Wanted> wanted) {
    if (source == null) {
      return Optional.empty();
    }
    MappingReader reader = new MappingReader(context);
    return reader
        .open(source.getPath(), source.getSheet(), Nodes.file(source))
        .map(
            open ->
                new Mapped(
                    open,
                    reader.read(source.getMapping(), wanted.stream().map(Wanted::key).toList())))
        .filter(mapped -> reader.isWhole);
  }

  /** The same for a sheet that can only be a list. */
  public static Optional<ListSheet> list(
      Context context, @Nullable Source source, List<Wanted> wanted) {
    return open(context, source, wanted)
        .flatMap(
            mapped ->
                ListSheet.read(
                    mapped.open(),
                    mapped.map(),
                    Stream.concat(
                            wanted.stream(),
                            mapped.map().entries().keySet().stream()
                                .filter(
                                    key ->
                                        wanted.stream()
                                            .noneMatch(column -> column.key().equals(key)))
                                .map(Wanted::asked))
                        .toList()));
  }

  /** Whether a statement's block maps a key. */
  public static boolean maps(@Nullable Source source, String key) {
    return source != null
        && source.getMapping() != null
        && source.getMapping().getColumns().stream()
            .anyMatch(column -> Spelling.read(column.getKey()).equals(key));
  }

  private Optional<OpenSheet> open(@Nullable String path, @Nullable String sheet, Span span) {
    return whole(
        context
            .names
            .text(path, span)
            .flatMap(known -> context.sheets.open(known, context.names.text(sheet, span), span)));
  }

  /** What is missing has had its error, and the statement cannot be read without it. */
  private <T> Optional<T> whole(Optional<T> part) {
    if (part.isEmpty()) {
      isWhole = false;
      context.findings.markIncomplete();
    }
    return part;
  }

  private ColumnMap read(@Nullable Mapping mapping, List<String> keys) {
    Unit unit = context.shop.getUnit();
    if (mapping == null) {
      return new ColumnMap(false, List.of(), List.of(), Map.of(), unit);
    }
    Map<String, ColumnMap.Entry> entries = new LinkedHashMap<>();
    for (MappedColumn column : mapping.getColumns()) {
      String key = Spelling.read(column.getKey());
      Span keyword = Nodes.keyword(column);
      if (!context.isOneOf(key, keyword, "column to map", keys, Code.BAD_PROPERTY)) {
        context.findings.markIncomplete();
      } else if (entries.putIfAbsent(key + resource(column), entry(key, column)) != null) {
        context.findings.add(Code.DUPLICATE, keyword, key + " is mapped already. Map it once.");
      }
    }
    List<JoinClause> joins = mapping.getJoins();
    if (joins.size() > SizeLimits.JOINS) {
      refuse(
          Nodes.keyword(joins.get(SizeLimits.JOINS)),
          SizeLimits.past(joins.size(), "join", SizeLimits.JOINS));
    }
    return new ColumnMap(
        true,
        joins.stream()
            .filter(join -> joins.size() <= SizeLimits.JOINS)
            .flatMap(join -> join(join).stream())
            .toList(),
        mapping.getFilters().stream().flatMap(filter -> test(filter).stream()).toList(),
        entries,
        unit);
  }

  /** What a resource after the heading adds to a column's key. */
  private String resource(MappedColumn column) {
    if (column.getResource() == null) {
      return "";
    }
    Span span = Nodes.span(column, RmsPackage.Literals.MAPPED_COLUMN__RESOURCE);
    String name = Spelling.read(column.getResource());
    context.resources.mention(span, List.of(name));
    if (context.resources.indexOf(name) < 0) {
      context.names.reportUnknown(name, span, context.resources, context.resources.all(), "");
      whole(Optional.empty());
    }
    return OF_RESOURCE + name;
  }

  private void refuse(Span span, String pastLimit) {
    context.findings.add(Code.PAST_LIMIT, span, pastLimit);
    whole(Optional.empty());
  }

  private Optional<ColumnMap.Join> join(JoinClause join) {
    Span span =
        Span.between(
            Nodes.span(join).offset(),
            Nodes.span(
                    join,
                    join.getSheet() == null
                        ? RmsPackage.Literals.JOIN_CLAUSE__PATH
                        : RmsPackage.Literals.JOIN_CLAUSE__SHEET)
                .end());
    List<ColumnMap.Title> left =
        join.getKeys().stream().flatMap(key -> title(key.getLeft()).stream()).toList();
    List<ColumnMap.Title> right =
        join.getKeys().stream()
            .flatMap(key -> title(key.getRight() == null ? key.getLeft() : key.getRight()).stream())
            .map(title -> new ColumnMap.Title(title.text(), Optional.empty(), false, title.place()))
            .toList();
    return whole(
            open(join.getPath(), join.getSheet(), span)
                .filter(open -> !left.isEmpty() && left.size() == right.size()))
        .map(open -> new ColumnMap.Join(open, join.isOptional(), left, right));
  }

  private Optional<ColumnMap.Title> title(@Nullable HeadingName name) {
    if (name == null) {
      return Optional.empty();
    }
    Span span = Nodes.span(name, RmsPackage.Literals.HEADING_NAME__TEXT);
    return context
        .names
        .text(name.getText(), span)
        .map(
            text ->
                new ColumnMap.Title(
                    text,
                    context.names.text(name.getFile(), span),
                    isNumeral(name.getText()),
                    context.at(span)));
  }

  private static boolean isNumeral(String token) {
    return token.matches("-?(\\d+\\.?\\d*|\\.\\d+)")
        || Chars.isDigit(token.charAt(0)) && !LengthText.parts(token).isEmpty();
  }

  private Optional<ColumnMap.Test> test(Filter filter) {
    List<String> values =
        filter.getValues().stream().filter(Objects::nonNull).map(Spelling::read).toList();
    return title(filter.getHeading())
        .filter(title -> !values.isEmpty())
        .map(
            title ->
                new ColumnMap.Test(
                    title, filter.isNegated(), values, context.at(Nodes.span(filter))));
  }

  private ColumnMap.Entry entry(String key, MappedColumn column) {
    if (context.attributes.indexOf(key) >= 0) {
      context.attributes.mention(Nodes.keyword(column), List.of(key));
    }
    int operands = EcoreUtil2.getAllContentsOfType(column, HeadingName.class).size();
    if (operands > SizeLimits.FORMULA_OPERANDS) {
      refuse(
          Nodes.keyword(column), SizeLimits.past(operands, "operand", SizeLimits.FORMULA_OPERANDS));
    }
    List<ColumnMap.Expression> headings =
        operands > SizeLimits.FORMULA_OPERANDS
            ? List.of()
            : column.getHeadings().stream().flatMap(sum -> whole(sum(sum)).stream()).toList();
    if (headings.size() > 1 && headings.stream().anyMatch(ColumnMap.Operation.class::isInstance)) {
      context.findings.add(
          Code.BAD_PROPERTY,
          Nodes.span(column),
          "A formula stands alone. For a decimal, use a decimal point: 2.5, not 2,5.");
      whole(Optional.empty());
    }
    return new ColumnMap.Entry(
        headings,
        notation(key, column),
        Optional.ofNullable(column.getCondition()).flatMap(this::test),
        Nodes.span(column));
  }

  private Optional<ColumnMap.Expression> sum(@Nullable Sum sum) {
    return sum == null
        ? Optional.empty()
        : chain(
            sum.getTerms(),
            sum.getSigns(),
            product -> chain(product.getFactors(), product.getSigns(), this::operand));
  }

  private Optional<ColumnMap.Expression> operand(Operand operand) {
    return operand.getHeading() == null
        ? sum(operand.getInner())
        : title(operand.getHeading()).map(title -> title);
  }

  /** From left to right. After a syntax error there is nothing. */
  private static <T> Optional<ColumnMap.Expression> chain(
      List<T> parts, List<String> signs, Function<T, Optional<ColumnMap.Expression>> reader) {
    List<ColumnMap.Expression> operands =
        parts.stream().flatMap(part -> reader.apply(part).stream()).toList();
    if (operands.size() != signs.size() + 1) {
      return Optional.empty();
    }
    ColumnMap.Expression chain = operands.get(0);
    for (int at = 0; at < signs.size(); at++) {
      chain = new ColumnMap.Operation(chain, signs.get(at).charAt(0), operands.get(at + 1));
    }
    return Optional.of(chain);
  }

  private ColumnMap.Notation notation(String key, MappedColumn column) {
    Map<String, String> codes = new LinkedHashMap<>();
    for (CodeValue code : column.getCodes()) {
      if (code.getCode() != null
          && code.getValue() != null
          && codes.putIfAbsent(
                  Spelling.read(code.getCode()).toLowerCase(Locale.ROOT),
                  Spelling.read(code.getValue()))
              != null) {
        context.findings.add(Code.DUPLICATE, Nodes.span(code), "This code has a value already.");
      }
    }
    Rate period =
        key.equals("rate")
            ? context.values.per(column, RmsPackage.Literals.MAPPED_COLUMN__UNIT)
            : new Rate(
                BigDecimal.ONE,
                context.values.unit(column, RmsPackage.Literals.MAPPED_COLUMN__UNIT));
    return new ColumnMap.Notation(period.per(), period.periods(), format(column), codes);
  }

  private Optional<String> format(MappedColumn column) {
    Optional<String> format = Optional.ofNullable(column.getFormat()).map(Spelling::read);
    if (format.isEmpty()
        || DateColumn.isFormat(format.get())
        || SheetNumbers.isNotation(format.get())) {
      return format;
    }
    context.findings.add(
        Code.BAD_PROPERTY,
        Nodes.span(column, RmsPackage.Literals.MAPPED_COLUMN__FORMAT),
        "This is not a format. For dates write one such as \"dd/MM/yyyy\" or \"yyyyMMdd\", or \""
            + DateColumn.DAY_NUMBERS
            + "\" for day numbers. For numbers write \"1,234.5\" or \"1.234,5\".");
    return Optional.empty();
  }
}
