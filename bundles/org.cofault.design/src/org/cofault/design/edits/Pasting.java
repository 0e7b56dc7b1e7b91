package org.cofault.design.edits;

import java.util.List;
import org.cofault.design.shapes.Mention;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds a copy of an element from the clipboard. It keeps its name if that is free, so cut and paste moves it. */
public final class Pasting {
    private Pasting() {}

    /** The copy of a block or gate has the same parts as inputs, not copies of them. */
    public static void paste(EObject place, EObject copied) {
        StateSpace space = Systems.enclosing(place, StateSpace.class);

        if (copied instanceof State state && space != null) {
            State copy = copy(state, place);
            rename(copy, space.getStates());
            copy.setInitial(copy.isInitial() && space.getStates().stream().noneMatch(State::isInitial));
            space.getStates().add(copy);
        } else if (copied instanceof Part part && space == null) {
            Part copy = copy(part, Declarations.model(place));
            rename(copy, Declarations.named(place));
            Creation.attach(place, Mention.whole(Declarations.add(place, copy)).toReference());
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
            throw new EditRefusal("Only components, blocks and gates can be pasted, and states among states.");
        }
    }

    /** What the copy refers to is found by name, since the model may have been read anew. */
    private static <T extends EObject> T copy(T original, EObject place) {
        T copy = EcoreUtil.copy(original);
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
