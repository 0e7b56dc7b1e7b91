package org.cofault.design.edits;

import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.State;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.mss.Transition;
import org.cofault.model.query.Renames;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Deletes an element with its uses, but never another declaration. */
public final class Deletion {
    private Deletion() {}

    public static void delete(EObject element) {
        if (element instanceof SystemModel) {
            throw new EditRefusal("The system itself cannot be deleted.");
        } else if (element instanceof Import) {
            throw new EditRefusal(Declarations.onlyAsText(element));
        } else if (!Renames.criteriaOn(element).isEmpty()) {
            throw new EditRefusal("A requirement or the aim depends on '" + ((NamedElement) element).getName()
                    + "'. Change or delete it first.");
        } else if (element.eContainer() instanceof State && element instanceof PartReference) {
            EcoreUtil.remove(element);
        } else if (element instanceof Route || element instanceof Branch) {
            Routes.delete(element);
        } else if (element instanceof Expression) {
            Inputs.remove(element);
        } else if (element instanceof Member || element instanceof State) {
            removeUses(element);
            removeUnlessLast(element);
        } else {
            removeUses(element);
            EcoreUtil.remove(element);
        }
    }

    static String leftEmpty(NamedElement owner) {
        return "That would leave '" + owner.getName() + "' empty. Add something else to it first, or delete it.";
    }

    private static void removeUses(EObject element) {
        SystemModel model = Declarations.model(element);
        for (Setting use : EcoreUtil.UsageCrossReferencer.find(element, model)) {
            EObject user = use.getEObject();
            if (EcoreUtil.isAncestor(element, user) || Declarations.model(user) != model) {
                continue;
            }
            if (user instanceof State state) {
                state.getVictims().removeIf(element::equals);
            } else if (user instanceof PartReference
                            && !(user.eContainer() instanceof Argument
                                    || user.eContainer() instanceof Analysis
                                    || user.eContainer() instanceof Route)
                    || user instanceof Member
                    || user instanceof Argument
                    || user instanceof Top
                    || user instanceof Transition) {
                delete(user);
            } else {
                NamedDeclaration owner = Systems.enclosing(user, NamedDeclaration.class);
                throw new EditRefusal((owner == null ? "The analysis" : "'" + owner.getName() + "'") + " depends on '"
                        + ((NamedElement) element).getName() + "'. Change or delete it first.");
            }
        }
    }

    private static void removeUnlessLast(EObject element) {
        if (Merging.list(element.eContainer(), element.eContainingFeature()).size() == 1) {
            throw new EditRefusal(leftEmpty(Systems.enclosing(element, NamedDeclaration.class)));
        }
        EcoreUtil.remove(element);
    }
}
