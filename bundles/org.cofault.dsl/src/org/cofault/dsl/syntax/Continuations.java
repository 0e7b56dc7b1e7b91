package org.cofault.dsl.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EReference;

/** The keywords and punctuation that fit at a place, and the references for which a name would stand there. */
public record Continuations(List<String> keywords, List<EReference> references) {}
