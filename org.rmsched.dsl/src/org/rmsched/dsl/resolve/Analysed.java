package org.rmsched.dsl.resolve;

/** A resource whose text has been through the {@link Resolver}. */
public interface Analysed {
  /** What the resolver made of the text, before it was validated. The resource must be loaded. */
  Analysis analysis();
}
