package org.rmsched.dsl.scope;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.rmsched.model.ShopProperty;

/**
 * What can be given to a machine, a job or a resource: its properties, and a job's attributes. An
 * attribute hides a property of its name, so that a new property breaks no model.
 */
public record Owner(Context context, String noun) {
  /** A property's feature, or an attribute. */
  public Optional<EObject> key(String word) {
    int attribute = noun.equals("job") ? context.attributes.indexOf(word) : -1;
    return attribute >= 0
        ? Optional.of(context.shop.getAttributes().get(attribute))
        : ShopProperty.named(noun, word).map(ShopProperty::feature);
  }

  public List<String> words() {
    return Stream.concat(
            ShopProperty.of(noun).stream().map(ShopProperty::word),
            noun.equals("job") ? context.attributes.all().stream() : Stream.empty())
        .distinct()
        .toList();
  }

  public Parts<?> parts() {
    return switch (noun) {
      case "job" -> context.jobParts;
      case "machine" -> context.machineParts;
      default -> context.resourceParts;
    };
  }

  public Names names() {
    return context.namesOf(noun);
  }
}
