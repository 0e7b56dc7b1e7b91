package org.cofault.model.instantiate;

import java.util.Set;
import org.cofault.model.instance.InstanceFactory;
import org.cofault.model.instance.Origin;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Quantity;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.InternalEList;

/** Makes the elements of an instance, and notes for each what it was made from. */
final class Tracer {
    private final InternalEList<Origin> origins;

    Tracer(SystemInstance instance) {
        instance.setTrace(InstanceFactory.eINSTANCE.createTrace());
        origins = (InternalEList<Origin>) instance.getTrace().getOrigins();
    }

    <T extends EObject> T traced(T element, EObject source, Frame frame) {
        Origin origin = InstanceFactory.eINSTANCE.createOrigin();
        origin.setElement(element);
        origin.setSource(source);
        origin.setContext(frame.context());
        if (element instanceof NamedDeclaration made && source instanceof NamedDeclaration written) {
            made.setName(frame.nameOf(written));
            made.setDescription(written.getDescription());
            origin.setPattern(
                    frame.context() == null || frame.patternOf(written).equals(made.getName())
                            ? null
                            : frame.patternOf(written));
        }
        origins.addUnique(origin);
        return element;
    }

    /** The quantity for a term. What depends only on parameters that cannot vary within the instance is worked out. */
    Quantity quantity(Term term, Set<Parameter> structural, EObject source, Frame frame) {
        if (term.parameter() != null) {
            ParameterReference reference = MssFactory.eINSTANCE.createParameterReference();
            reference.setParameter(term.parameter());
            return traced(reference, source, frame);
        }
        if (term.dependsOnlyOn(structural)) {
            Literal literal = MssFactory.eINSTANCE.createLiteral();
            literal.setValue(source instanceof Literal ? term.value() : Evaluator.tidy(term.value()));
            return traced(literal, source, frame);
        }
        Calculation calculation = MssFactory.eINSTANCE.createCalculation();
        calculation.setKind(term.kind());
        term.operands().forEach(operand -> calculation.getOperands().add(quantity(operand, structural, source, frame)));
        return traced(calculation, source, frame);
    }
}
