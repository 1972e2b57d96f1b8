package org.rmsched.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.ShopPackage;

/**
 * A property of machines or of jobs. It is declared once, as a feature in shop.ecore with its name,
 * its type, its default and a line of help. The language, the spreadsheets, the editors, the checks
 * and the writer all go by this view of that declaration.
 */
public record ShopProperty(EStructuralFeature feature, Type type, String help, boolean isColumn) {
  private static final String ANNOTATION = "urn:rmsched:property";
  private static final Map<String, List<ShopProperty>> BY_OWNER =
      Map.of(
          "machine",
          declared(ShopPackage.Literals.MACHINE),
          "job",
          declared(ShopPackage.Literals.JOB));

  /** The kinds of value, named as their types in shop.ecore. */
  public enum Type {
    INSTANT,
    LENGTH,
    FACTOR,
    DIVISOR,
    WINDOWS,
    FAMILY,
    /** One or more. */
    MACHINE
  }

  private static List<ShopProperty> declared(EClass owner) {
    List<ShopProperty> properties = new ArrayList<>();
    for (EStructuralFeature feature : owner.getEStructuralFeatures()) {
      EAnnotation note = feature.getEAnnotation(ANNOTATION);
      if (note != null) {
        properties.add(
            new ShopProperty(
                feature,
                Type.valueOf(feature.getEType().getName().toUpperCase(Locale.ROOT)),
                note.getDetails().get("help"),
                Boolean.parseBoolean(note.getDetails().get("column"))));
      }
    }
    return List.copyOf(properties);
  }

  /** Those of a "machine" or of a "job", in declared order. Anything else has none. */
  public static List<ShopProperty> of(String owner) {
    return BY_OWNER.getOrDefault(owner, List.of());
  }

  /** Those of a machine, a job or a family. */
  public static List<ShopProperty> of(Named part) {
    return of(part instanceof Machine ? "machine" : part instanceof Job ? "job" : "");
  }

  /** The machines' and then the jobs'. */
  public static List<ShopProperty> all() {
    return Stream.concat(of("machine").stream(), of("job").stream()).toList();
  }

  /** As a model writes it. */
  public String word() {
    return feature.getName();
  }
}
