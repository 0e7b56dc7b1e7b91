package org.cofault.model.query;

import java.util.List;
import java.util.Optional;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.IndexVariable;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Path;
import org.cofault.model.mss.Repeatable;
import org.cofault.model.mss.State;
import org.cofault.model.mss.Step;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Which declarations a reference in the written model may lead to. */
public final class Scopes {
    private Scopes() {}

    /** The files are those of the element's model. */
    public static boolean sees(EObject element, EObject target, List<SystemModel> files) {
        EObject home = target.eContainer();
        if (target instanceof State) {
            return home == element.eContainer();
        }
        if (element instanceof Step step) {
            return !(target instanceof FormalPart)
                    && enteredBy(step).filter(subsystem -> subsystem == home).isPresent();
        }
        if (element instanceof Argument argument) {
            Subsystem subsystem = ((Assembly) argument.eContainer()).getSubsystem();
            return subsystem != null && subsystem.getFormals().contains(target);
        }
        if (target instanceof IndexVariable) {
            return indexAt(element).filter(index -> index == target).isPresent();
        }
        Subsystem around = Systems.enclosing(element, Subsystem.class);
        return target instanceof Unit
                || around != null && home == around
                || files.contains(home) && (around == null || !(target instanceof Part));
    }

    /** The index of the array in whose declaration the element stands. */
    public static Optional<IndexVariable> indexAt(EObject element) {
        Repeatable array = Systems.enclosing(element, Repeatable.class);
        return array == null || array.getArray() == null || EcoreUtil.isAncestor(array.getArray(), element)
                ? Optional.empty()
                : Optional.ofNullable(array.getArray().getIndex());
    }

    /** The part that a step leads on from; null if it has none. */
    public static Part before(Step step) {
        Path path = (Path) step.eContainer();
        int position = path.getSteps().indexOf(step);
        if (position > 0) {
            return path.getSteps().get(position - 1).getPart();
        }
        EObject owner = path.eContainer();
        return owner instanceof Dependency dependency
                ? dependency.getTrigger()
                : (Part) owner.eGet(owner.eClass().getEStructuralFeature("part"));
    }

    /** The subsystem that a step leads into; empty unless the part before it is an assembly. */
    public static Optional<Subsystem> enteredBy(Step step) {
        return before(step) instanceof Assembly assembly
                ? Optional.ofNullable(assembly.getSubsystem())
                : Optional.empty();
    }
}
