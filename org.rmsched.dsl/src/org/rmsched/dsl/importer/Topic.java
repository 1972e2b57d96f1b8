package org.rmsched.dsl.importer;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.rmsched.dsl.sheet.Heading;
import org.rmsched.dsl.sheet.Role;

/**
 * What a heading can speak of. A heading that is one of a {@link Role}'s own is strong evidence,
 * and one that merely has a topic's word in it is weak. Some words rule a topic out: a lead time is
 * no processing time.
 */
enum Topic {
  MONEY(
      "money|costs?|costing|price\\w*|eur|euros?|usd|gbp|inr|chf|dollars?|revenue|profit|margin|wages?|salary|hourly rate|labou?r rate|tariff|coste?o?s?|custos?|precio|preco|prezzo|\\w*kosten|\\w*preis|\\w*satz|couts?|prix",
      ""),
  JOB(
      Role.JOB,
      "jobs?|orders?|orden|ordem|ordine|ordre|wo|mo|op no|pedido|commessa|\\w*auftrag\\w*|aufnr|tasks?|batch|lot|workorder|(?:job|order|task)(?:id|no|nr)",
      "date|fecha|datum|qty|quantity|size|type|status|priority|time|line|desc\\w*|family|value|\\w*menge|due|per|operation|step"),
  FAMILY(
      Role.FAMILY,
      "products?|produ[ck]t\\w*|produto|prodotto|produit|items?|skus?|parts?|arti[ck]\\w*|materi\\w*|matnr|family|familia|famiglia|model|modelo|style|fg",
      "desc\\w*|date|available|qty|quantity|time|line|per|last|current|order|status"),
  MACHINE(
      Role.MACHINE,
      "machines?|maquinas?|macchina|\\w*maschinen?|lines?|linea|linha|\\w*linie|ligne|lijn|work ?cent\\w+|work ?stations?|wc|resources?|equipment|press|prensa|pressa|asset|arbeitsplatz|arbpl|reactor|oven|centro|posto|mc",
      "time|hours|rate|speed|status|count|number of|no of|qty|quantity|capacity|order|desc\\w*|per|required qty"),
  GROUP(
      "group|grupo|gruppo|groupe|\\w*gruppe|type|tipo|typ|work ?cent\\w+|capabilit\\w+|class|department|dept|stage|process|area|section",
      "product|item|order|shift"),
  SEQUENCE(
      "seq\\w*|secuencia|\\w*folge|(?:op|operation|step|process|routing|stage) (?:order|no|nr|num|number|index)|position",
      "time|desc\\w*"),
  STEP(
      "operations?|oper|op|opno|steps?|stage|process|operacion|operacao|operazione|fase|phase|etapa|etape|paso|vorgang\\w*|vornr|arbeitsgang|avo|ag|bewerking|task|activity",
      "time|duration|tiempo|tempo|temps|hours|min|minutes|status|count|number of|rate|prev\\w*|next|pred\\w*|date"),
  QUANTITY(
      Role.QUANTITY,
      "qty|quantit\\w+|cantidad|quantidade|qtde?|qta|\\w*menge|aantal|demand|demanda|units|pieces|pcs|volume|order size|lot size|batch size|metres|meters|kg|tonnes|tons",
      "per|min|max|minimum|maximum|scrap|stock|on hand|done|finished|completed?|produced|good|actual|net|weight|time|date|\\w*gutmenge|ist\\w*"),
  SETUP(
      Role.SETUP,
      "set ?ups?|change ?overs?|cleaning|make ?ready|preparacion|preparacao|cambio|troca|attrezzaggio|\\w*rue?st\\w*|reglage|changement|omstel\\w*|tr",
      "type|group|family|crew|id|code"),
  LAG(
      "(?:wait\\w*|delay|lag|rest|espera|attente|\\w*wartezeit)(?: \\w+)? (?:before|antes|avant|vor)|lag|min(?:imum)? wait\\w*",
      "max\\w*|after"),
  MAX_LAG(
      "max\\w* (?:wait\\w*|lag|hold\\w*|delay|espera|attente|wartezeit)|(?:espera|attente) max\\w*",
      "after"),
  TIME(
      Role.TIME,
      "times?|duration|duracion|duracao|durata|duree|\\w*dauer|tiempo|tempo|temps|\\w*zeit|\\w*tijd|duur|hours|hrs|horas|ore|minutes|mins?|minutos|seconds|secs?|cycle|ciclo|zyklus|takt|te|ct|smv|sam|processing|runtime|pt",
      "lead|shelf|life|wait\\w*|queue|move|transfer|transport\\w*|lag|due|release|ready|arrival|start\\w*|end|finish|deadline|avail\\w*|capacity|\\w*kapazitat|down ?time|idle|maint\\w*|break|actual|labou?r|man|operator|over ?time|early|late|max\\w*|shifts?|working|entrega|espera|liefer\\w*|warte\\w*|liege\\w*|durchlauf\\w*|cooling|buffer|slack|delivery|completion|qty|quantity|batch size|lot size|stock|mtbf|mttr"),
  RATE(
      Role.RATE,
      "rate|speed|throughput|output|capacity|capacidade?|velocidade?|velocita|caden\\w+|\\w*leistung|geschwindigkeit|vitesse|snelheid|[bcjpu]p[hm]|per (?:hour|hr|h|hora|ora|heure|std|stunde|uur|min|minute|shift|day)",
      "shifts|hours|hrs|horas|stunden|heures|turnos|schichten|minutes|scrap|defect\\w*|reject\\w*|fail\\w*|yield|percent|efficiency|utili\\w+|oee|kwh?|energy|power|factor|demand|breakdown|spindle|rpm"),
  SPEED(Role.SPEED, "speed|velocidade?", "spindle|rpm"),
  CAVITIES(
      "cavit\\w+|cavidades|kavitat\\w*|nester|empreintes|impronte|(?:parts|pieces|pcs|units) per (?:cycle|shot)",
      ""),
  BATCH_SIZE(
      "(?:batch|lot) (?:size|qty|quantity)|base (?:qty|quantity)|basismenge|losgro\\w+|chargengro\\w+|tamano (?:de )?lote|taille (?:de |du )?lot",
      "min\\w*|max\\w*"),
  RELEASE(
      Role.RELEASE,
      "release\\w*|earliest|arrival|ready|not before|liberacao|rilascio",
      "latest|by"),
  DUE(
      Role.DUE,
      "due|duedate|deliver\\w*|ship\\w*|promised?|need(?:ed)? (?:by|date)|required (?:by|date)|entrega|prazo|consegna|scadenza|\\w*termin|liefer\\w*|lever\\w*|livraison|echeance",
      "actual|qty|quantity|start\\w*|lead|shipped|delivered"),
  DEADLINE(Role.DEADLINE, "deadline", ""),
  PRIORITY(Role.WEIGHT, "prio\\w*|urgen\\w+|(?:tardiness|job|penalty) weight", ""),
  PREDECESSOR(Role.PREDECESSOR, "predecess\\w+|preced\\w+|depend\\w+|after", ""),
  DONE(
      "(?:finished|completed?|produced|done|good|confirmed) (?:qty|quantity|units|pcs)|(?:qty|quantity|units) (?:finished|completed?|produced|done|good|made)|produced|gutmenge|istmenge|producid[oa]|fabricad[oa]|produite",
      ""),
  ENDED(
      "actual (?:end|finish)\\w*|ended|(?:finished|completed) (?:at|on)|ist ?ende|fin real|fin reelle",
      ""),
  STATUS(Role.STATUS, "status|state|estado|stato|situacao|statut|etat", ""),
  /** A yes keeps the row. */
  ACTIVE(
      Role.CAPABLE,
      "active|enabled|available|capable|eligible|allowed|compatible|in use|in service|can \\w+|working|work ?day|open|valid|ativ[oa]|attiv[oa]|actief|disponible|verfugbar|laborable|arbeitstag|ouvre",
      "not|non|material|time|hours|minutes|from|qty|quantity|capacity|date"),
  /** A yes drops it. */
  INACTIVE(
      "inactive|disabled|deleted|cancell?ed|blocked|hold|obsolete|closed|unavailable|not available|non working|holiday|done|completed?|finished|terminee?|terminad[oa]|inactiv[oa]|inaktiv|gesperrt|storniert|erledigt|festivo|feiertag|ferie",
      ""),
  FROM(Role.FROM, "from|da|van|origem", ""),
  TO(Role.TO, "to|para|naar", ""),
  BEGIN(
      Role.BEGIN,
      "start\\w*|begin\\w*|from|opens?|inicio|inizio|desde|debut|von|van|\\w*beginn",
      "break|lunch|pausa|pause|descanso"),
  END(
      Role.END,
      "end\\w*|finish\\w*|to|until|closes?|fin|fim|fine|hasta|bis|tot|einde?|\\w*ende",
      "break|lunch|pausa|pause|descanso"),
  BREAK("breaks?|lunch|meal|\\w*pausen?\\w*|pausa|descanso|comida|almuerzo|dejeuner|intervalo", ""),
  CALENDAR(Role.CALENDAR, "calendar\\w*|kalender|pattern", "date|day"),
  HOLDS(
      Role.HOLDS,
      "(?:last|current|initial|mounted) (?:item|sku|product|family|part|colou?r|setup|state)",
      "date|time"),
  RUNS(Role.RUNS, "(?:allowed|capable|eligible|compatible) (?:products|items|families|skus)", ""),
  READY(Role.READY, "(?:available|ready|free) (?:from|at)|(?:next|initial) available", ""),
  UNIT("uom|uo m|u per m|um|unit|unidade?|unita|unite|\\w*einheit|me|eenheid", "cost|price"),
  SHOWN(
      "customer\\w*|client\\w*|kunden?\\w*|klant|desc\\w*|\\w*bezeichnung|beschreibung|kurztext|designation|libelle|omschrijving|(?:product|item|part|task) name",
      "date|priority"),
  COMPONENT(
      "components?|componentes?|composants?|komponenten?|ingredients?|child|raw material|on hand|in stock|stock|inventory|bestand|supplier|vendor|proveedor|lieferant",
      ""),
  CREW(
      "operators?|operarios?|operadore?s?|operateurs?|crews?|labou?r|head ?count|workers?|staff|employees?|people|manpower|skills?|personal|mitarbeiter|bediener|effectif",
      ""),
  /** What constrains a plan, though its cells are mere names. */
  CONSTRAINT(
      "tool\\w*|mou?lds?|dies?|fixtures?|molde|stampo|utillaje|werkzeug|moule|outil\\w*|shifts?|turnos?|schicht\\w*|successor|next|parent|alternat\\w+ \\w+|fixed|frozen|locked|pinned|route|routing",
      ""),
  /** Numbers and dates that no plan depends on. */
  INCIDENTAL(
      "id|no|nr|num|number|code|index|unnamed|row|ref|year|created|creation|modified|updated|entered|order date|fecha (?:de )?pedido|bestelldatum|auftragsdatum|phone|zip|ean|barcode|shelf life|weight|peso|gewicht|poids|net|gross|kwh?|energy|power|notes?|comments?|remarks?|reason|name",
      "number of|no of");

  /**
   * How strong a heading's evidence is: a role's likeliest heading, another of its headings, or
   * only a word.
   */
  static final int SURE = 3;

  static final int LIKELY = 2;
  static final int HINTED = 1;
  private static final String NOTHING = "(?!)";

  /** A column such as "Line 1" is about one machine, and lists none. */
  private static final Pattern ONE_MACHINE = Pattern.compile(".* (\\d+|[a-m])");

  private final Optional<Role> role;
  private final Pattern cue;
  private final Pattern veto;

  Topic(String cue, String veto) {
    this(null, cue, veto);
  }

  Topic(@Nullable Role role, String cue, String veto) {
    this.role = Optional.ofNullable(role);
    this.cue = Phrase.cue(cue);
    this.veto = Phrase.cue(veto.isEmpty() ? NOTHING : veto);
  }

  boolean isIn(Phrase phrase) {
    return phrase.has(cue) && !phrase.has(veto);
  }

  /** From 0, for a heading that does not speak of this, to {@link #SURE}. */
  int strength(Heading heading, Phrase phrase) {
    boolean isLength = phrase.numerator().unit().isPresent();
    if (this != MONEY && MONEY.isIn(phrase)
        || this == TIME && (phrase.period().isPresent() || SETUP.isIn(phrase))
        || this == MACHINE && ONE_MACHINE.matcher(phrase.words()).matches()
        || this == SETUP && heading.words().isEmpty()
        || this == RATE && (isLength || phrase.has(veto))) {
      return 0;
    }
    OptionalInt rank = role.map(known -> known.rank(heading)).orElseGet(OptionalInt::empty);
    if (rank.isPresent()) {
      return rank.getAsInt() == 0 ? SURE : rank.getAsInt() == 1 || this != JOB ? LIKELY : HINTED;
    }
    return isIn(phrase)
            || this == TIME && isLength && phrase.pieces().isPresent() && !phrase.has(veto)
        ? HINTED
        : 0;
  }
}
