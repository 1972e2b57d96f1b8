package org.rmsched.dsl.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;

/** Puts tokens into the EMF model as they were written. */
@NonNullByDefault({})
public final class Verbatim implements IValueConverterService {
  @Override
  public Object toValue(String token, String rule, INode node) {
    return token;
  }

  @Override
  public String toString(Object value, String rule) {
    return String.valueOf(value);
  }
}
