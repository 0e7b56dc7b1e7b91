package org.cofault.dsl.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EReference;

/** The keywords and punctuation that fit at a place, and the features whose value could start there. */
public record Continuations(List<String> keywords, List<EReference> references, List<EAttribute> attributes) {}
