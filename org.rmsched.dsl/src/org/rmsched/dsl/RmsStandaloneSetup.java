package org.rmsched.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.EPackage;
import org.rmsched.model.shop.ShopPackage;

/** Registers .rms files and the shop model with EMF, for programs that run outside Eclipse. */
public class RmsStandaloneSetup extends RmsStandaloneSetupGenerated {
  /** After this, any resource set loads .rms and .xmi files. Calling it again does no harm. */
  public static void doSetup() {
    RmsLanguage.prepare();
  }

  @Override
  public void register(Injector injector) {
    super.register(injector);
    EPackage.Registry.INSTANCE.putIfAbsent(ShopPackage.eNS_URI, ShopPackage.eINSTANCE);
  }
}
