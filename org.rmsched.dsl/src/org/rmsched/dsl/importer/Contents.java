package org.rmsched.dsl.importer;

import java.util.List;
import java.util.regex.Pattern;

/** What a sheet can hold, with the words that say so in its name, and what its columns can be. */
public enum Contents {
  ORDERS(
      "orders",
      "orders?|jobs?|demands?|backlog|wos?|workorders?|pedidos?|ordenes|ordens|ordini|commesse|\\w*auftrae?ge?|commandes?|ordres?|ofs?|tasks|batches|lots",
      "job step machine family quantity time rate setup release due deadline weight lag max_lag after done status active show"),
  DETAILS(
      "details of products or orders",
      "products?|items?|skus?|parts?|master|arti[ck]\\w+|produ[ck]t[eo]s?|produtos|prodotti|produits|\\w*stamm\\w*",
      "machine family quantity time rate setup release due deadline weight status active show"),
  ROUTINGS(
      "routings",
      "rout\\w+|operations?|steps|process\\w*|rutas?|roteiros?|cicli|arbeitspl[a]e?n\\w*|vorgae?nge|gammes?|operaciones|eligib\\w+|capabilit\\w+",
      "step machine time rate setup lag max_lag done status active"),
  PROGRESS(
      "progress",
      "progress|status|wip|confirmations?|avance|\\w*meldung\\w*|avancement|suivi",
      "done ended running status"),
  LINES(
      "machines",
      "machines?|lines?|resources?|work ?cent\\w+|work ?stations?|equipments?|presses|maquinas?|lineas?|linhas|macchine|maschinen|linien|anlagen|arbeitsplae?tze|lignes|postes|recursos|centros",
      "machine group rate cycle speed changeover runs holds ready calendar status active"),
  RATES(
      "rates",
      "rates?|speeds?|capacit\\w+|throughput|velocidad\\w*|caden\\w+|\\w*leistung\\w*|rendimientos?|output",
      "machine family rate active"),
  TIMES(
      "processing times",
      "times?|processing|durations?|\\w*zeiten|tiempos|tempos|tempi|temps",
      "machine job family time active"),
  CHANGEOVERS(
      "changeovers",
      "change\\w*|set ?ups?|clean\\w*|transitions?|cambios?|trocas?|limpieza|\\w*rue?st\\w*|reglages?|nettoyage|omstel\\w*",
      "from to time machine active"),
  STOPS(
      "stops",
      "maint\\w+|down\\w*|stops?|stoppages?|outages?|breakdowns?|shutdowns?|unavail\\w+|repairs?|pm|paradas?|paros?|mantenimientos?|manuten\\w+|fermi|\\w*wartung\\w*|stillstae?nd\\w*|arrets?|onderhoud|indisponib\\w+",
      "machine from to time status active"),
  SHIFTS(
      "shifts",
      "shifts?|calendars?|overtime|availab\\w+|working|opening|turnos?|turni|horarios?|\\w*schicht\\w*|arbeitszeit\\w*|horaires?|equipes|ploegen|disponib\\w+",
      "day from to calendar machine active"),
  HOLIDAYS(
      "holidays",
      "holidays?|closed|closures?|non working|festivos?|feriados?|festivita|feiertage?|\\w*ferien|feries?|fermetures?|feestdagen",
      "day to calendar active"),
  MATERIALS(
      "materials or stock",
      "boms?|bill of materials?|stocks?|inventory|receipts|purchas\\w+|components?|ingredients|stue?ckliste\\w*|\\w*bestand|nomenclatures?|inventario|existencias|distinta",
      ""),
  CREWS(
      "crews",
      "labou?r|crews?|operators?|workers?|staff\\w*|employees?|workforce|skills?|personal|personnel|operarios|mitarbeiter",
      ""),
  COSTS(
      "costs or prices",
      "costs?|prices?|coste?o?s|custos|precios|\\w*kosten|preise|couts?|prix|money|eur|usd",
      ""),
  UNKNOWN("nothing that is read", "(?!)", "");

  private final String words;
  private final Pattern cue;
  private final List<String> keys;

  Contents(String words, String cue, String keys) {
    this.words = words;
    this.cue = Phrase.cue(cue);
    this.keys = keys.isEmpty() ? List.of() : List.of(keys.split(" "));
  }

  /** What its columns can be; nothing, for a sheet that is left out. */
  public List<String> keys() {
    return keys;
  }

  /** Whether such a sheet is joined to the orders, by keys. */
  public boolean isJoined() {
    return this == DETAILS || this == ROUTINGS || this == PROGRESS;
  }

  /** The keys without which such a list cannot be read. */
  List<String> needed() {
    return switch (this) {
      case ORDERS -> List.of("job");
      case LINES -> List.of("machine");
      case RATES -> List.of("machine", "family", "rate");
      case TIMES -> List.of("machine", "time");
      case CHANGEOVERS -> List.of("from", "to", "time");
      case STOPS -> List.of("machine", "from");
      case SHIFTS -> List.of("from", "to");
      case HOLIDAYS -> List.of("day");
      default -> List.of();
    };
  }

  boolean canBeGrid() {
    return this == RATES || this == TIMES || this == CHANGEOVERS;
  }

  boolean isNamedIn(Phrase phrase) {
    return phrase.has(cue) && (this != SHIFTS || !phrase.has(STOPS.cue));
  }

  @Override
  public String toString() {
    return words;
  }
}
