package org.rmsched.dsl.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.rmsched.dsl.syntax.Token.Kind;
import org.rmsched.dsl.text.Lines;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.text.Chars;

/**
 * Cuts a model into tokens, for the parser, the formatter and the highlighter. It knows where it
 * is: a keyword is a name wherever a name belongs, and inside a table the cells that stand together
 * on a line are one token. It accepts any text.
 */
public final class Scanner {
  /** The words that start a statement. */
  public static final List<String> STATEMENTS =
      List.of(
          "problem",
          "unit",
          "start",
          "timezone",
          "round",
          "families",
          "attributes",
          "machines",
          "machine",
          "jobs",
          "job",
          "order",
          "route",
          "resources",
          "resource",
          "calendar",
          "calendars",
          "closed",
          "processing",
          "rates",
          "release",
          "setup",
          "changeover",
          "down",
          "minimize");

  /** The statements that can read a spreadsheet. */
  public static final Set<String> SOURCED =
      Set.of(
          "jobs",
          "machines",
          "resources",
          "processing",
          "rates",
          "setup",
          "down",
          "calendars",
          "closed");

  /** The keywords after which no name comes. */
  private static final Set<String> NAMELESS =
      Set.of("processing", "rates", "release", "down", "calendars", "closed", "family", "longest");

  /** The properties that can have a block of their own. */
  private static final Set<String> NESTING = Set.of("step", "on", "show");

  /** An order, its step, and that step on a machine. */
  private static final int DEEPEST_BLOCK = 3;

  private static final Set<String> SIGNS_BEFORE_NAMES =
      Set.of(",", "..", "=", "!=", "+", "*", "-", "/");

  /** A length with its unit, as far as the first point. */
  private static final Pattern LENGTH = Pattern.compile("\\d+(s|min|h|d)");

  /** What the braces hold that the scanner is in. */
  public enum Inside {
    NOTHING,
    TABLE,
    PROPERTIES,
    CALENDAR,
    RULES,
    MAPPING,
    /** A mapped column's codes, in parentheses. */
    CODES
  }

  private final String text;
  private final SourceText source;
  private int at;
  private Inside inside = Inside.NOTHING;

  /** How many braces it is in, and where the outermost opened. */
  private int depth;

  private int opening;

  /** How many of the next words are names, whatever else they could be. */
  private int namesDue;

  /** The keyword of the statement under way, and whether that has named a file. */
  private String statement = "";

  private boolean hasSource;

  /** The last word that started a property, a rule or a mapped column. */
  private String key = "";

  /** The token before, if it was not hidden and not cells. */
  private String previous = "";

  /** Whether a row's name, or cells, came before on this line. */
  private boolean inRow;

  private final MappingScanner mapping;

  /** The attributes that the text declares, once they are asked for. */
  private Optional<Set<String>> attributes = Optional.empty();

  public Scanner(String text) {
    this.text = text;
    source = new SourceText(text);
    mapping = new MappingScanner(text, source);
  }

  /** A declared attribute stays one, even where a newer word has its name. */
  private boolean isAttribute(String word) {
    if (attributes.isEmpty()) {
      Set<String> names = new HashSet<>();
      Scanner ahead = new Scanner(text);
      ahead.attributes = Optional.of(Set.of());
      for (int last = text.lastIndexOf("attributes");
          ahead.hasNext() && (ahead.at <= last || ahead.statement.equals("attributes")); ) {
        Token token = ahead.next();
        if (ahead.statement.equals("attributes")) {
          names.add(Spelling.read(token.span().of(text)));
        }
      }
      attributes = Optional.of(names);
    }
    return Set.of("jobs", "job", "order", "route").contains(statement)
        && attributes.orElseThrow().contains(word);
  }

  /** Every token of a text. */
  public static List<Token> scan(String text) {
    List<Token> tokens = new ArrayList<>();
    for (Scanner scanner = new Scanner(text); scanner.hasNext(); ) {
      tokens.add(scanner.next());
    }
    return tokens;
  }

  public boolean hasNext() {
    return at < text.length();
  }

  /** Where it stands after the last token. */
  public Inside inside() {
    return inside;
  }

  public Token next() {
    int start = at;
    Token token = new Token(advance(), Span.between(start, at));
    if (!token.isHidden()) {
      Kind kind = token.kind();
      previous = kind == Kind.CELLS ? "" : token.span().of(text);
      namesDue = namesAfter(kind);
      key = kind == Kind.KEY ? previous : key;
      if (inside == Inside.MAPPING) {
        mapping.see(kind, previous);
      }
      if (kind == Kind.KEYWORD && inside == Inside.NOTHING) {
        hasSource = previous.equals("from") || hasSource && previous.equals("sheet");
        statement = STATEMENTS.contains(previous) ? previous : statement;
      }
    }
    return token;
  }

  private int namesAfter(Kind kind) {
    if (kind == Kind.KEY) {
      return inside == Inside.RULES ? 2 : 1;
    }
    boolean nameBelongs =
        kind == Kind.OPEN
            || kind == Kind.AMOUNT
            || kind == Kind.KEYWORD && !NAMELESS.contains(previous)
            || kind == Kind.SIGN && SIGNS_BEFORE_NAMES.contains(previous);
    return nameBelongs ? 1 : kind == Kind.SIGN ? 0 : Math.max(0, namesDue - 1);
  }

  private Kind advance() {
    char c = text.charAt(at);
    if (Chars.isSpace(c)) {
      for (; hasNext() && Chars.isSpace(text.charAt(at)); at++) {
        inRow &= !Chars.isLineBreak(text.charAt(at));
      }
      return Kind.WS;
    }
    if (source.startsComment(at)) {
      return comment();
    }
    if (c == '"') {
      inRow = true;
      boolean isResource = endsAmountColumn(at);
      at = source.endOfString(at);
      // An attribute's name may need quotes.
      return namesDue == 0 && takesKeys() && !isResource ? Kind.KEY : Kind.STRING;
    }
    if (c == '{' && depth == DEEPEST_BLOCK) {
      at++;
      return Kind.OTHER;
    }
    if (c == '}' || c == ':' || c == '{' && inside != Inside.TABLE) {
      if (c == '{') {
        open();
      } else if (c == '}' && --depth <= 0) {
        close();
      }
      hasSource &= c == ':';
      inRow = c == ':';
      at++;
      return Kind.SIGN;
    }
    return inside == Inside.TABLE ? tablePart() : statementPart();
  }

  private boolean takesKeys() {
    return inside == Inside.PROPERTIES || inside == Inside.RULES || inside == Inside.MAPPING;
  }

  private void open() {
    boolean nests = inside == Inside.PROPERTIES && NESTING.contains(key);
    depth = nests ? depth + 1 : 1;
    opening = nests ? opening : at;
    inside = opened();
  }

  private void close() {
    inside = Inside.NOTHING;
    statement = "";
    depth = 0;
  }

  private Inside opened() {
    return switch (statement) {
      case "machine", "job", "resource", "order", "route" -> Inside.PROPERTIES;
      case "calendar" -> Inside.CALENDAR;
      case "changeover" -> Inside.RULES;
      default -> hasSource ? Inside.MAPPING : Inside.TABLE;
    };
  }

  private Kind statementPart() {
    Optional<Kind> sign = sign();
    if (sign.isPresent()) {
      return sign.get();
    }
    String word = source.wordAt(at);
    boolean isValue =
        inside != Inside.NOTHING || Set.of("start", "round", "minimize").contains(statement);
    boolean isNumber =
        word.isEmpty()
            ? isValue && source.startsNumber(at)
            : source.allDigits(at, at + word.length())
                || isValue && namesDue > 0 && LENGTH.matcher(word).matches();
    if (isNumber) {
      at = inside == Inside.MAPPING ? mapping.endOfNumber(at) : source.endOfNumber(at, isValue);
      return inside == Inside.PROPERTIES && namesDue > 0 && isResourceAt(source.nextVisible(at))
          ? Kind.AMOUNT
          : Kind.NUMBER;
    }
    if (word.isEmpty()) {
      at += Character.charCount(text.codePointAt(at));
      return Kind.OTHER;
    }
    at += word.length();
    if (inside != Inside.NOTHING && namesDue == 0 && endsUnclosedBlock(word)) {
      close();
    }
    return inside == Inside.NOTHING ? isKeyword(word) ? Kind.KEYWORD : Kind.ID : inBraces(word);
  }

  /** Passes over a sign, if one stands here. */
  private Optional<Kind> sign() {
    char c = text.charAt(at);
    if (c == ',') {
      at++;
      return Optional.of(separates(source.nextVisible(at)) ? Kind.SEPARATOR : Kind.SIGN);
    }
    Optional<Kind> inFormula =
        inside == Inside.MAPPING ? mapping.sign(at, namesDue > 0) : Optional.empty();
    if (inFormula.isPresent()) {
      at++;
      return inFormula;
    }
    if (c == '(' && inside == Inside.MAPPING || c == ')' && inside == Inside.CODES) {
      inside = c == '(' ? Inside.CODES : Inside.MAPPING;
    } else if (text.startsWith("..", at) || inside == Inside.MAPPING && text.startsWith("!=", at)) {
      at++;
    } else if (!(c == '=' && inside == Inside.MAPPING
        || (c == '+' || c == '*') && statement.equals("minimize"))) {
      return Optional.empty();
    }
    at++;
    return Optional.of(Kind.SIGN);
  }

  /** Whether a comma stands between two properties or the like, and not within a list. */
  private boolean separates(int next) {
    if (namesDue > 0 && inside != Inside.CALENDAR
        || inside == Inside.NOTHING
        || inside == Inside.CODES) {
      return false;
    }
    String word = source.wordAt(next);
    if (word.isEmpty() || source.isDigitAt(next)) {
      return text.startsWith("}", next);
    }
    int after = source.nextVisible(next + word.length());
    return switch (inside) {
      case CALENDAR -> namesDue == 0;
      case MAPPING ->
          text.startsWith("\"", after)
              || word.equals("join")
                  && source.wordAt(after).equals("optional")
                  && !isAttribute("optional");
      case PROPERTIES -> properties().followsComma(word, after, key);
      default -> true;
    };
  }

  /**
   * Whether the property under way takes resources, and a name stands at a position that starts no
   * other.
   */
  private boolean isResourceAt(int position) {
    String name = Spelling.read(text.substring(position, source.endOfName(position)));
    return properties().takesResources(key)
        && !name.isEmpty()
        && !properties().startsEntry(name)
        && !isAttribute(name)
        && !isAttribute(key);
  }

  /** Whether a resource's name stands at a position, after a mapped heading. */
  private boolean endsAmountColumn(int position) {
    return inside == Inside.MAPPING
        && namesDue == 0
        && mapping.isAfterFormula()
        && isResourceAt(position);
  }

  private PropertyWords properties() {
    return new PropertyWords(text, source, statement);
  }

  /** A statement that has no place in braces means that their closing one is missing. */
  private boolean endsUnclosedBlock(String word) {
    if (!STATEMENTS.contains(word) || source.isClosed(opening) || at == text.length()) {
      return false;
    }
    int next = source.nextVisible(at);
    boolean isColumn = inside == Inside.MAPPING && text.startsWith("\"", next);
    boolean hasValue =
        !text.startsWith("{", next) && !Set.of("by", "from").contains(source.wordAt(next));
    return !(inside == Inside.PROPERTIES && properties().has(word) && hasValue)
        && !isColumn
        && !source.closesNext(at);
  }

  private Kind inBraces(String word) {
    if (inside == Inside.MAPPING) {
      if (mapping.isKeyword(word, at, namesDue > 0, this::isAttribute)) {
        return Kind.KEYWORD;
      }
      if (endsAmountColumn(at - word.length())) {
        return Kind.ID;
      }
    } else if (inside == Inside.PROPERTIES
        && namesDue == 0
        && word.equals(PropertyWords.QUALIFIERS.get(key))
        && (key.equals("rate") || properties().has(key) && !isAttribute(key))) {
      return Kind.KEYWORD;
    }
    return inside == Inside.CALENDAR && !source.isDigitAt(at - word.length())
            || namesDue == 0 && takesKeys()
        ? Kind.KEY
        : Kind.ID;
  }

  private boolean isKeyword(String word) {
    int next = source.nextVisible(at);
    boolean goesByFamily = statement.equals("setup") || statement.equals("processing");
    return switch (word) {
      case "from" -> text.startsWith("\"", next) && SOURCED.contains(statement);
      case "by" ->
          goesByFamily && source.wordAt(next).equals("family")
              || statement.equals("setup")
                  && !hasSource
                  && !previous.equals(",")
                  && source.isBeforeTable(next);
      case "family" -> goesByFamily && previous.equals("by");
      case "sheet" -> namesDue == 0 && previous.startsWith("\"");
      case "then" -> namesDue == 0 && statement.equals("minimize");
      case "per" -> namesDue == 0 && statement.equals("rates");
      case "longest" ->
          statement.equals("changeover") && text.startsWith("{", next) && !previous.equals(",");
      default -> namesDue == 0 && STATEMENTS.contains(word);
    };
  }

  private Kind comment() {
    if (text.charAt(at + 1) == '/') {
      at = Lines.endOfLine(text, at);
      return Kind.COMMENT;
    }
    int close = text.indexOf("*/", at + 2);
    at = close < 0 ? text.length() : close + 2;
    return close < 0 ? Kind.OTHER : Kind.COMMENT;
  }

  private Kind tablePart() {
    int end = source.endOfWord(at);
    boolean label =
        end > at
            && text.startsWith(":", source.nextVisible(end))
            && !(inRow && source.isClockTime(at, end));
    boolean lineStartsWithWord = end > at && !inRow && !Chars.isDigit(text.charAt(at));
    inRow = true;
    if (!label && !lineStartsWithWord) {
      at = source.endOfCells(at);
      return Kind.CELLS;
    }
    // A statement inside a table means that the table's closing brace is missing.
    inside = label || !STATEMENTS.contains(text.substring(at, end)) ? Inside.TABLE : Inside.NOTHING;
    at = end;
    return inside == Inside.TABLE ? Kind.ID : Kind.KEYWORD;
  }
}
