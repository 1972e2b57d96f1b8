package org.rmsched.model.check;

import org.eclipse.emf.ecore.EObject;

/** What is wrong with a part of a shop, in a sentence or two. */
public record Flaw(EObject part, String message) {}
