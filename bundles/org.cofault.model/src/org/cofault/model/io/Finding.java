package org.cofault.model.io;

import java.util.List;
import org.cofault.model.instance.Origin;
import org.cofault.model.trace.Origins;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * Something to tell the user about a model element. A {@link ModelDocument} turns it into a located {@link Problem}.
 * @param statement what is wrong
 * @param feature the value at fault, or null for the element as a whole
 * @param index the position in a many-valued feature, or -1
 * @param arguments the data for a quick fix or a filter, whose meaning depends on the code
 */
public record Finding(
        Severity severity,
        String code,
        String statement,
        EObject element,
        EStructuralFeature feature,
        int index,
        List<String> arguments,
        Advice advice) {
    /** Copies the arguments. */
    public Finding {
        arguments = List.copyOf(arguments);
    }

    /** A finding without arguments or separate advice. */
    public Finding(
            Severity severity, String code, String message, EObject element, EStructuralFeature feature, int index) {
        this(severity, code, message, element, feature, index, List.of(), Advice.NONE);
    }

    /** A finding about the element as a whole. */
    public Finding(Severity severity, String code, String message, EObject element) {
        this(severity, code, message, element, null, -1);
    }

    /** The whole text: the statement and then the advice. */
    public String message() {
        return advice.after(statement);
    }

    /** This finding with what to do about it. */
    public Finding withAdvice(Advice remedy) {
        return new Finding(severity, code, statement, element, feature, index, arguments, remedy);
    }

    /** This finding with the data for a quick fix. */
    public Finding withArguments(List<String> data) {
        return new Finding(severity, code, statement, element, feature, index, data, advice);
    }

    /** This finding about the model as written, if it is about an instance. */
    public Finding traced() {
        EObject source = Origins.source(element);
        EStructuralFeature place = feature instanceof EAttribute number && source != element
                ? Origins.place(source, number, index)
                : feature;
        boolean holds =
                place == null || source.eClass().getEAllStructuralFeatures().contains(place);
        return new Finding(
                        severity,
                        code,
                        statement,
                        source,
                        holds ? place : null,
                        holds && place == feature ? index : -1,
                        arguments,
                        advice)
                .within(Origins.of(element).map(Origin::getContext).orElse(null));
    }

    /** This finding with the name of the assembly or the element of an array that it is about, unless that is null. */
    public Finding within(String context) {
        return context == null ? this : withStatement(statement + " This is in " + context + ".");
    }

    /** This finding with another statement and the same advice. */
    public Finding withStatement(String words) {
        return new Finding(severity, code, words, element, feature, index, arguments, advice);
    }

    /** This finding in other words, which replace its advice too. */
    public Finding withMessage(String words) {
        return new Finding(severity, code, words, element, feature, index, arguments, Advice.NONE);
    }
}
