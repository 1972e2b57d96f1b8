package org.rmsched.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.rmsched.model.shop.Amount;
import org.rmsched.model.shop.Calendar;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Machine;
import org.rmsched.model.shop.Named;
import org.rmsched.model.shop.Phase;
import org.rmsched.model.shop.Resource;
import org.rmsched.model.shop.Share;
import org.rmsched.model.shop.ShopFactory;
import org.rmsched.model.shop.ShopPackage;

/**
 * So many of a resource that a job or a machine takes. A shop lists the resources under the feature
 * that has its phase's name, and keeps an {@link Amount} for each need that is not simply for one.
 *
 * @param above only setups that are longer take any
 */
public record Need(Resource resource, Phase phase, BigDecimal count, BigDecimal above) {
  /** The phase of a feature that lists resources. */
  public static Optional<Phase> phaseOf(EObject feature) {
    return feature instanceof EReference reference
            && reference.getEType() == ShopPackage.Literals.RESOURCE
        ? Optional.ofNullable(Phase.get(reference.getName()))
        : Optional.empty();
  }

  /** A job's or a machine's, phase by phase. */
  public static List<Need> of(Named part) {
    List<Need> needs = new ArrayList<>();
    for (Phase phase : Phase.VALUES) {
      EStructuralFeature feature = part.eClass().getEStructuralFeature(phase.getLiteral());
      for (Resource resource :
          feature != null && part.eIsSet(feature) ? listed(part, phase) : List.<Resource>of()) {
        List<Need> given =
            amounts(part).stream()
                .filter(amount -> amount.getResource() == resource && amount.getPhase() == phase)
                .map(amount -> new Need(resource, phase, amount.getCount(), amount.getAbove()))
                .toList();
        needs.addAll(
            given.isEmpty()
                ? List.of(new Need(resource, phase, BigDecimal.ONE, BigDecimal.ZERO))
                : given);
      }
    }
    return needs;
  }

  /** Adds some to what a job or a machine takes. Those of 0 are none. */
  public static void addAll(Named part, List<Need> more) {
    Map<Need, BigDecimal> sums = new LinkedHashMap<>();
    Stream.concat(of(part).stream(), more.stream())
        .filter(need -> need.count.signum() != 0)
        .forEach(need -> sums.merge(need.withCount(BigDecimal.ONE), need.count, BigDecimal::add));
    Set<List<Object>> conditional =
        sums.keySet().stream()
            .filter(need -> need.above.signum() != 0)
            .map(need -> List.<Object>of(need.resource, need.phase))
            .collect(Collectors.toSet());
    amounts(part).clear();
    sums.forEach(
        (need, count) -> {
          listed(part, need.phase).add(need.resource);
          if (count.compareTo(BigDecimal.ONE) != 0
              || conditional.contains(List.of(need.resource, need.phase))) {
            Amount amount = ShopFactory.eINSTANCE.createAmount();
            amount.setResource(need.resource);
            amount.setPhase(need.phase);
            amount.setCount(count);
            amount.setAbove(need.above);
            amounts(part).add(amount);
          }
        });
  }

  /** Takes away all that a job or a machine needs in a phase. */
  public static void clear(Named part, Phase phase) {
    listed(part, phase).clear();
    amounts(part).removeIf(amount -> amount.getPhase() == phase);
  }

  /** Gives a resource so many more while a calendar is open. */
  public static void addShare(Resource resource, BigDecimal count, Calendar calendar) {
    Share share = ShopFactory.eINSTANCE.createShare();
    share.setCount(count);
    share.setCalendar(calendar);
    resource.getShares().add(share);
  }

  public Need withCount(BigDecimal other) {
    return new Need(resource, phase, other, above);
  }

  /** Whether a job or a machine has amounts. Unlike asking for them, this makes no list. */
  public static boolean hasAmounts(Named part) {
    return part.eIsSet(
        part instanceof Job
            ? ShopPackage.Literals.JOB__AMOUNTS
            : ShopPackage.Literals.MACHINE__AMOUNTS);
  }

  /** Those of a job or a machine. */
  public static List<Amount> amounts(Named part) {
    return part instanceof Job job ? job.getAmounts() : ((Machine) part).getAmounts();
  }

  /** It must be a phase that such a part has. */
  @SuppressWarnings("unchecked")
  public static List<Resource> listed(Named part, Phase phase) {
    return (List<Resource>) part.eGet(part.eClass().getEStructuralFeature(phase.getLiteral()));
  }
}
