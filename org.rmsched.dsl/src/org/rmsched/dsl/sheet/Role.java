package org.rmsched.dsl.sheet;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.rmsched.model.shop.Unit;
import org.rmsched.model.text.Chars;

/**
 * What a column can hold, with the headings that plants commonly give it in English, Spanish,
 * German and French. Each role lists its likelier headings first.
 */
public enum Role {
  JOB(
      "job|(?:(?:work|production|prod|process|manufacturing|shop|planned) ?)?order|wo|mo|of|orden(?: (?:fabricacion|produccion|trabajo))?|(?:fertigungs|produktions)?auftrags?(?:nummer|nr)?|ordre(?: fabrication)?",
      "(?:sales|customer) order|so|po|pedido|commande|bestellung|bestellnummer|batch|lot|lote|los|charge|task|tarea|trabajo|tache|orderid|orderno|jobid",
      "id|name|ref|reference"),
  FAMILY(
      "(?:(?:product|setup|item) )?(?:family|group)|familia|(?:produkt|rust)?familie|famille|(?:produkt|artikel|waren)gruppe",
      "sku|product|producto|produkt|produit|item|article|articulo|artikel(?:nummer|nr)?|part|referencia|recipe|receta|rezept|recette",
      "material(?:nummer)?|matiere|colou?r|farbe|couleur|grade|flavou?r|sorte|type|tipo|typ"),
  TIME(
      "(?:(?:processing|process|proc|run|running|production|machine|work|job|std|total|est|estimated) ?)?(?:time|duration)|processing|run|runtime"
          + "|(?:tiempo|duracion)(?: (?:proceso|produccion))?|(?:bearbeitungs|lauf|produktions|fertigungs)?(?:zeit|dauer)|(?:temps|duree)(?: (?:production|traitement|operatoire))?"),
  SETUP(
      "(?:changeover|change ?over|change|set ?up|co|cleaning|clean|transition|wash)(?: (?:time|duration))?|(?:tiempo )?(?:cambio|preparacion|limpieza)"
          + "|(?:um)?(?:rust|ruest|wechsel|reinigungs)(?:zeit|dauer)|rusten|(?:temps |duree )?(?:changement|reglage|nettoyage)(?: serie)?"),
  QUANTITY(
      "(?:(?:order|ordered|open|planned|required|demand) )?(?:quantity|qty)(?: \\p{L}+)?|cantidad(?: \\p{L}+)?|cant|(?:auftrags|soll|bestell)?menge|quantite(?: \\p{L}+)?|qte",
      "(?:(?:order|demand) )?(?:cases|units|pieces|pcs|kg|tonnes|tons|litres|liters|bottles|pallets|volume)|demand|amount|cajas|unidades|piezas|kilos|stuck|stueck|stuckzahl|anzahl|kisten|caisses|unites|cartons"),
  RELEASE(
      "released?(?: (?:on|at|time))?|earliest(?: start)?|not before|(?:material |materials )?(?:available|ready)(?: (?:from|on|at))?|arrival|disponible(?: (?:desde|le))?|disponibilidad|disponibilite|liberacion|lanzamiento"
          + "|freigabe(?:datum|termin)?|fruhester (?:start|beginn)|verfugbar(?: ab)?|lancement|(?:debut )?au plus tot"),
  DUE(
      "due(?: (?:by|on|at|time))?|duedate",
      "(?:(?:requested|promised|planned|customer) )?(?:ship|shipping|delivery|deliver|need|needed|required|promise|promised|requested|dispatch)(?: (?:by|on))?|entrega|vencimiento|compromiso"
          + "|(?:liefer|wunsch|end|falligkeits)(?:termin|datum)|termin|fallig(?:keit| am)?|echeance|livraison|delai|besoin"),
  DEADLINE(
      "(?:hard )?deadline|latest (?:end|finish)|must finish by|limite|plazo maximo|frist|spatestes ende|(?:fin )?au plus tard|butoir"),
  WEIGHT("priority|prio|importance|urgency|penalty|prioridad|prioritat|priorite|dringlichkeit"),
  MACHINE(
      "machine|(?:(?:production|filling|packing|bottling) )?line|maquina|linea|maschine|linie|ligne|anlage",
      "work ?cent(?:er|re)|resource|equipment|press|kiln|filler|station|recurso|equipo|centro trabajo|arbeitsplatz|poste(?: charge)?|ressource|machines|lines"),
  FROM(
      "(?:.* )?(?:from|old|previous|prev|before|predecessor|desde|origen|anterior|von|alt|alte[rs]?|vorher|vorganger|ancien(?:ne)?|avant|precedente?)(?: .*)?",
      "de(?: .*)?|current(?: .*)?"),
  TO(
      "(?:.* )?(?:to|new|next|after|successor|hacia|hasta|destino|siguiente|nuev[oa]|nach|neu|neue[rs]?|nachfolger|vers|nouveau|nouvelle|apres|suivante?)(?: .*)?",
      "a(?: .*)?"),
  BEGIN(
      "(?:(?:shift|stop|planned|down) )?(?:from|starts?|begins?)(?: (?:time|at))?|(?:hora )?(?:inicio|desde)|von|beginn|anfang|(?:heure )?debut|de|du"),
  END(
      "(?:(?:shift|stop|planned|down) )?(?:to|ends?|until|finish)(?: (?:time|at))?|(?:hora |heure )?(?:fin|hasta)|bis|ende|a|au"),
  RATE(
      "(?:(?:run|line|production|nominal|rated) )?(?:rate|throughput|output|capacity)|cadencia|rendimiento|ritmo|capacidad|leistung|durchsatz|ausbringung|cadence|debit"),
  SPEED("speed(?: factor)?|velocidad|geschwindigkeit|vitesse"),
  RUNS(
      "(?:(?:allowed|approved|qualified) )?(?:products|skus|families|items)|runs|can run|productos|familias|produkte|familien|artikel|produits|familles"),
  HOLDS(
      "holds|(?:last|current|initial|running|mounted) (?:sku|product|family|item|setup)|set ?up for|ultimo producto|producto actual|(?:letztes|aktuelles) produkt|(?:letzter|aktueller) artikel|dernier produit|produit actuel"),
  READY(
      "(?:ready|available|free)(?: (?:from|at))?|(?:disponible|libre)(?: desde)?|(?:verfugbar|frei)(?: ab)?"),
  CALENDAR(
      "calendar|(?:(?:shift|work) )?pattern|shift (?:model|plan)|calendario|(?:patron|modelo) turnos|kalender|schicht(?:modell|plan)|calendrier|horaires?",
      "shifts|turnos|schichten|equipes"),
  TOOL(
      "resource|tool(?:ing)?|mou?ld|die|fixture|molde|utillaje|herramienta|werkzeug|moule|outil(?:lage)?"),
  PREDECESSOR("predecessors?|depends on|follows|predecesor(?:es)?|vorganger|predecesseurs?"),
  DAYS("(?:week ?)?days?|dias?|(?:wochen)?tage?|jours?"),
  STATUS("(?:order )?(?:status|state)|estado|statut|etat"),
  CAPABLE(
      "capable|allowed|qualified|eligible|active|enabled|apt[oa]|activ[oa]|aktiv|geeignet|actif|autorise");

  /** Words that add nothing to a heading. */
  private static final Pattern FILLER =
      Pattern.compile(
          "\\b(?:id|no|nr|n|num|number|numero|nummer|code|codigo|name|nombre|nom|date|fecha|datum|de|del|du|d|la|the)\\b");

  /** What is counted by the hour or the day, and is not made: working time, money and energy. */
  private static final Pattern NO_OUTPUT =
      Pattern.compile(
          "\\b(?:shifts|turnos|schichten|equipes|(?:hours|hrs|horas|stunden|heures|minutes|minutos|minuten) \\p{L}+|costs?|coste?o?s?|kosten|cout|price|precio|preis|prix|wages?|eur|usd|gbp|kwh)\\b");

  /** With a unit, as in "Available hours", these say how long, and not from when or how fast. */
  private static final Pattern CAPACITY =
      Pattern.compile(
          "capacity|capacidad|available|free|disponibles?|disponibilidad|disponibilite|libre|verfugbar|frei");

  private final List<Pattern> headings;

  Role(String... headings) {
    this.headings = Arrays.stream(headings).map(Pattern::compile).toList();
  }

  /** How likely a heading is meant for this, with 0 the likeliest; or nothing. */
  public OptionalInt rank(Heading heading) {
    if (heading.per() != Unit.NONE) {
      return this == RATE && !NO_OUTPUT.matcher(heading.words()).find()
          ? OptionalInt.of(0)
          : OptionalInt.empty();
    }
    if ((this == READY || this == RELEASE || this == RATE)
        && heading.unit() != Unit.NONE
        && CAPACITY.matcher(heading.words()).matches()) {
      return OptionalInt.empty();
    }
    if (heading.words().isEmpty()) {
      boolean isLength =
          heading.unit() != Unit.NONE && (this == TIME || this == SETUP)
              || this == DAYS && heading.unit() == Unit.DAYS;
      return isLength ? OptionalInt.of(headings.size()) : OptionalInt.empty();
    }
    String bare = FILLER.matcher(heading.words()).replaceAll("").replaceAll(" +", " ").strip();
    return IntStream.range(0, headings.size())
        .filter(
            rank ->
                headings.get(rank).matcher(heading.words()).matches()
                    || headings.get(rank).matcher(bare).matches())
        .findFirst();
  }

  /** The first of the likeliest among some headings. */
  public Optional<SheetCell> among(Map<SheetCell, Heading> row) {
    return row.entrySet().stream()
        .filter(entry -> rank(entry.getValue()).isPresent())
        .min(
            Comparator.<Map.Entry<SheetCell, Heading>>comparingInt(
                    entry -> rank(entry.getValue()).orElseThrow())
                .thenComparingInt(entry -> entry.getKey().column()))
        .map(Map.Entry::getKey);
  }

  /** What each cell of a row says that could be a heading. A row as wide as a grid has none. */
  public static Map<SheetCell, Heading> headings(SheetRow row) {
    Map<SheetCell, Heading> headings = new LinkedHashMap<>();
    row.asHeadings().cells().stream()
        .limit(Sheet.HEADING_COLUMNS)
        .filter(cell -> !Chars.isDigit(cell.text().charAt(0)))
        .forEach(cell -> headings.put(cell, Heading.of(cell.name())));
    return headings;
  }
}
