package org.rmsched.dsl;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.resource.DerivedStateAwareResource;
import org.eclipse.xtext.resource.IDerivedStateComputer;

/** Makes the shop the derived state of an {@link RmsResource}. */
@NonNullByDefault({})
public class ShopDeriver implements IDerivedStateComputer {
  @Override
  public void installDerivedState(DerivedStateAwareResource resource, boolean preLinkingPhase) {
    ((RmsResource) resource).deriveShop();
  }

  @Override
  public void discardDerivedState(DerivedStateAwareResource resource) {
    ((RmsResource) resource).discardShop();
  }
}
