package org.cofault.design.edits;

import java.util.List;
import org.cofault.design.shapes.Mention;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.query.Systems;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds a copy of an element from the clipboard. It keeps its name if that is free, so cut and paste moves it. */
public final class Pasting {
    /** Marks a stand-in, or a declaration that was pasted ahead of its turn with the element that it is a copy of. */
    private static final class Origin extends AdapterImpl {
        private final EObject source;

        Origin(EObject source) {
            this.source = source;
        }

        static EObject of(EObject element) {
            return element.eAdapters().stream()
                    .filter(Origin.class::isInstance)
                    .map(origin -> ((Origin) origin).source)
                    .findFirst()
                    .orElse(null);
        }
    }

    private Pasting() {}

    /**
     * Makes an element on the clipboard independent of its model. What it refers to there is replaced by a stand-in
     * that
     * has only the name, which outlasts the way into another model. Elements of other languages stay as they are.
     */
    public static void detach(EObject copied) {
        if (copied.eClass().getEPackage() != MssPackage.eINSTANCE) {
            return;
        }
        EcoreUtil.ExternalCrossReferencer.find(copied).forEach((target, uses) -> {
            if (target instanceof NamedElement named && named.eResource() != null) {
                NamedElement standIn = (NamedElement) EcoreUtil.create(named.eClass());
                standIn.setName(named.getName());
                standIn.eAdapters().add(new Origin(standIn));
                uses.forEach(use -> EcoreUtil.replace(use, target, standIn));
            }
        });
    }

    /** The copy of a block or gate has the same parts as inputs, not copies of them. */
    public static void paste(EObject place, EObject copied) {
        StateSpace space = Systems.enclosing(place, StateSpace.class);

        if (copied instanceof State state && space != null) {
            State copy = copy(state, place);
            rename(copy, space.getStates());
            copy.setInitial(copy.isInitial() && space.getStates().stream().noneMatch(State::isInitial));
            space.getStates().add(copy);
        } else if (copied instanceof Part part && space == null) {
            Creation.attach(place, Mention.whole((Part) declare(part, place)).toReference());
        } else if ((copied instanceof Parameter || copied instanceof ComponentType || copied instanceof Subsystem)
                && space == null) {
            declare((NamedDeclaration) copied, place);
        } else if (copied instanceof Expression expression && space == null) {
            Expression copy = copy(expression, place);
            if (!Creation.attach(place, copy)) {
                if (copy instanceof PartReference) {
                    throw new EditRefusal(
                            "This is a further use of a part. Select a block or a gate to paste it into.");
                }
                Declarations.name(place, copy);
            }
        } else {
            throw new EditRefusal(
                    "Only components, blocks, gates, types, parameters and subsystems can be pasted, and states"
                            + " among states.");
        }
    }

    private static NamedDeclaration declare(NamedDeclaration original, EObject place) {
        for (NamedElement early : Declarations.named(place)) {
            if (Origin.of(early) == original) {
                early.eAdapters().removeIf(Origin.class::isInstance);
                return (NamedDeclaration) early;
            }
        }
        NamedDeclaration copy = EcoreUtil.copy(original);
        rename(copy, Declarations.named(place));
        Declarations.add(place, copy);
        bringCompanions(original, place);
        NameResolver.linkCopy(copy, copy.eContainer());
        return copy;
    }

    /** Declares what was copied together with the original, if that needs it and the model lacks it. */
    private static void bringCompanions(EObject original, EObject place) {
        for (EObject target : EcoreUtil.ExternalCrossReferencer.find(original).keySet()) {
            if (target instanceof NamedDeclaration companion
                    && companion.eContainer() == null
                    && !companion.eIsProxy()
                    && Origin.of(companion) == null
                    && Declarations.named(place).stream()
                            .noneMatch(known -> companion.getName().equals(known.getName()))) {
                declare(companion, place).eAdapters().add(new Origin(companion));
            }
        }
    }

    /** What the copy refers to is found by name, since the model may have been read anew. */
    private static <T extends EObject> T copy(T original, EObject place) {
        T copy = EcoreUtil.copy(original);
        bringCompanions(original, place);
        NameResolver.linkCopy(copy, place);
        return copy;
    }

    private static void rename(NamedElement copy, List<? extends NamedElement> others) {
        List<String> taken = others.stream().map(NamedElement::getName).toList();
        if (taken.contains(copy.getName())) {
            copy.setName(Declarations.freshName(copy.getName().replaceFirst("(?<=\\D)\\d+$", ""), taken.stream()));
        }
    }
}
