package org.rmsched.dsl.ui.files;

import org.eclipse.core.expressions.PropertyTester;

/** Tells menus whether a selected thing is a model. */
public final class ModelTester extends PropertyTester {
  @Override
  public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
    return ModelFiles.modelOf(receiver).isPresent();
  }
}
