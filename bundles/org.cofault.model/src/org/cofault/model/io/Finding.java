package org.cofault.model.io;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something to tell the user about a model element. A {@link ModelDocument} turns it into a located {@link Problem}.
 *
 * @param feature the value at fault, or null for the element as a whole
 * @param index the position in a many-valued feature, or -1
 */
public record Finding(
        Severity severity, String code, String message, EObject element, EStructuralFeature feature, int index) {
    /** A finding about the element as a whole. */
    public Finding(Severity severity, String code, String message, EObject element) {
        this(severity, code, message, element, null, -1);
    }
}
