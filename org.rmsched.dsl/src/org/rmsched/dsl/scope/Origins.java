package org.rmsched.dsl.scope;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.eclipse.emf.ecore.EObject;
import org.rmsched.dsl.diagnostic.Code;
import org.rmsched.dsl.diagnostic.Place;
import org.rmsched.dsl.text.Span;
import org.rmsched.model.ShopProperty;
import org.rmsched.model.check.Flaw;
import org.rmsched.model.shop.Job;
import org.rmsched.model.shop.Named;

/** Leads from a part of the shop back to the text or the cell that gave it. */
public final class Origins {
  private final Context context;
  private final Map<EObject, Place> places = new IdentityHashMap<>();
  private IntFunction<Optional<Span>> timesOfJob = job -> Optional.empty();

  Origins(Context context) {
    this.context = context;
  }

  /** Notes where a part was given, or one of the shop's own features. */
  public void put(EObject part, Place place) {
    places.put(part, place);
  }

  /** Notes where each job's first cell stands in a processing table of the text. */
  public void putTimes(IntFunction<Optional<Span>> cells) {
    timesOfJob = cells;
  }

  /** Reports a flaw at its origin, unless it may follow from a value that could not be read. */
  public void report(Flaw flaw) {
    if (!(flaw.part() instanceof Job job && context.jobParts.hasUnread(job.getName()))) {
      placeOf(flaw).report(Code.of(flaw.kind()), flaw.message());
    }
  }

  private Place placeOf(Flaw flaw) {
    if (flaw.part() instanceof Named part) {
      Owner owner = new Owner(context, ShopProperty.nounOf(part.eClass()));
      int number = owner.names().indexOf(part.getName());
      return flaw.about()
          .flatMap(key -> owner.parts().place(key, number))
          .or(
              () ->
                  flaw.kind() == Flaw.Kind.NO_MACHINE
                      ? timesOfJob.apply(number).map(context::at)
                      : Optional.empty())
          .orElseGet(
              () -> places.getOrDefault(part, context.at(owner.names().declaration(number))));
    }
    return places.getOrDefault(
        flaw.about().orElse(flaw.part()),
        context.at(context.jobs.size() == 0 ? new Span(0, 0) : context.jobs.declaration(0)));
  }
}
