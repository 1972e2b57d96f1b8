package org.rmsched.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.ShopPackage;

/**
 * A property of machines or of jobs. It is declared once, as a feature in shop.ecore with its name,
 * its type, its default and a line of help. The language, the spreadsheets, the editors, the checks
 * and the writer all go by this view of that declaration.
 *
 * @param isColumn whether a sheet's column of its name is read unasked. No new property's is, as
 *     that would change what old sheets mean
 */
public record ShopProperty(EStructuralFeature feature, Type type, String help, boolean isColumn) {
  private static final Map<EStructuralFeature, String> WORDS = new ConcurrentHashMap<>();
  private static final Map<EClass, Integer> LAST_OF_VERSION_2 =
      Map.of(
          ShopPackage.Literals.MACHINE,
          ShopPackage.MACHINE__RELEASES,
          ShopPackage.Literals.JOB,
          ShopPackage.JOB__VALUES,
          ShopPackage.Literals.RESOURCE,
          ShopPackage.RESOURCE__COUNT);
  private static final String ANNOTATION = "urn:rmsched:property";
  private static final Map<String, List<ShopProperty>> BY_OWNER =
      Map.of(
          "machine",
          declared(ShopPackage.Literals.MACHINE),
          "job",
          declared(ShopPackage.Literals.JOB),
          "resource",
          declared(ShopPackage.Literals.RESOURCE));

  /** The kinds of value, named as their types in shop.ecore. */
  public enum Type {
    INSTANT,
    /** An instant by which something should end. It may lie before the start. */
    TARGET,
    LENGTH,
    FACTOR,
    DIVISOR,
    COUNT,
    RATE,
    PROGRESS,
    WINDOWS,
    /** Yes or no. */
    SWITCH,
    /** One or more parts of the shop, of the kind that {@link ShopProperty#noun} names. */
    REFERENCE
  }

  private static Type typeOf(EStructuralFeature feature) {
    if (feature instanceof EReference) {
      return Type.REFERENCE;
    }
    return feature.getEType() == EcorePackage.Literals.EBOOLEAN
        ? Type.SWITCH
        : Type.valueOf(feature.getEType().getName().toUpperCase(Locale.ROOT));
  }

  private static List<ShopProperty> declared(EClass owner) {
    List<ShopProperty> properties = new ArrayList<>();
    for (EStructuralFeature feature : owner.getEStructuralFeatures()) {
      EAnnotation note = feature.getEAnnotation(ANNOTATION);
      if (note != null) {
        properties.add(
            new ShopProperty(
                feature,
                typeOf(feature),
                note.getDetails().get("help"),
                Boolean.parseBoolean(note.getDetails().get("column"))));
      }
    }
    return List.copyOf(properties);
  }

  /** Those of a "machine", a "job" or a "resource", in declared order. Anything else has none. */
  public static List<ShopProperty> of(String owner) {
    return BY_OWNER.getOrDefault(owner, List.of());
  }

  /** Those of a machine, a job or a family. */
  public static List<ShopProperty> of(Named part) {
    return of(nounOf(part.eClass()));
  }

  /** The machines', the jobs' and the resources'. */
  public static List<ShopProperty> all() {
    return Stream.of("machine", "job", "resource").flatMap(owner -> of(owner).stream()).toList();
  }

  /** A machine's or a job's property of a name. */
  public static Optional<ShopProperty> named(String owner, String word) {
    return of(owner).stream().filter(property -> property.word().equals(word)).findAny();
  }

  /** What a reference leads to: "family", "machine", and so on. */
  public String noun() {
    return nounOf(feature.getEType());
  }

  /** What the language calls a kind of part. */
  public static String nounOf(EClassifier kind) {
    return kind.getName().toLowerCase(Locale.ROOT);
  }

  /**
   * Whether models of format version 2 could have it. A newer one's word may be a name or an
   * attribute in those.
   */
  public boolean isOldest() {
    return feature.getFeatureID()
        <= LAST_OF_VERSION_2.getOrDefault(feature.getEContainingClass(), -1);
  }

  /** Whether it takes several values, with commas between them. */
  public boolean isList() {
    return feature.isMany() || type == Type.WINDOWS;
  }

  /** Whether it is one number that counts time. */
  public boolean isTime() {
    return type == Type.INSTANT || type == Type.TARGET || type == Type.LENGTH;
  }

  /** As a model writes it. */
  public String word() {
    return WORDS.computeIfAbsent(
        feature,
        key ->
            Objects.requireNonNullElse(
                feature.getEAnnotation(ANNOTATION).getDetails().get("word"),
                feature.getName().replaceAll("(?=\\p{Lu})", "_").toLowerCase(Locale.ROOT)));
  }
}
