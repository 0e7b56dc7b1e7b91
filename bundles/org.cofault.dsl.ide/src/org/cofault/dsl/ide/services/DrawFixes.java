package org.cofault.dsl.ide.services;

import static org.cofault.dsl.ide.services.Fixes.fix;
import static org.cofault.dsl.ide.services.Fixes.region;
import static org.cofault.dsl.ide.services.Fixes.written;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofault.model.mss.Block;
import org.cofault.model.mss.Combination;
import org.cofault.model.mss.CombinationKind;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.LogicKind;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The quick fixes for a chance that is drawn once, where it stands in for repairable parts. */
record DrawFixes(String text, SystemModel model) {
    /** Values at a time are not affected, and the warning is given only where the model asks for none. */
    Fix longRun() {
        return fix(
                "Keep the single draw, and ask for the long run: 'time inf'",
                Fixes.inAnalysis(text, model, "time inf"));
    }

    /** For a fixed law beside one other two-state component, as in {@code parallel(grid, diesel)}. */
    Optional<Fix> failstart(EObject draw) {
        if (!(draw instanceof Component spare && spare.getBehaviour() instanceof FixedLaw chance && isPlain(spare))) {
            return Optional.empty();
        }
        Expression input = onlyUse(spare);
        Component main = mate(input);
        if (main == null || !(input.eContainer().eContainer() instanceof Composite whole)) {
            return Optional.empty();
        }
        String failstart = "failstart " + written(text, chance.getFailure());
        List<Edit> edits = new ArrayList<>(List.of(
                new Edit(region(chance), "exponential(rate = 0) " + failstart),
                new Edit(
                        region(whole.getExpression()),
                        "coldspare(" + Language.quote(main.getName()) + ", " + Language.quote(spare.getName()) + ")")));
        if (whole instanceof Block) {
            edits.add(new Edit(region(whole).offset(), "block".length(), "gate"));
        }
        Fix fix = fix(
                "Draw at each failure of '" + main.getName() + "': a cold spare with '" + failstart + "' and no repair",
                edits.stream());
        return Optional.of(fix).filter(own -> new ModelText("model.mss", Edit.apply(text, own.edits()))
                .document()
                .isSound());
    }

    /** Null unless the model names the part just once, as an input. */
    private Expression onlyUse(Part part) {
        List<EObject> users = EcoreUtil.UsageCrossReferencer.find(part, model).stream()
                .map(use -> use.getEObject())
                .toList();
        return users.size() == 1 && users.get(0) instanceof PartReference input ? input : null;
    }

    /** The two-state component beside the input, if either is enough for their operation; else null. */
    private static Component mate(Expression input) {
        EObject owner = input == null ? null : input.eContainer();
        boolean fits = owner instanceof Combination combination && combination.getKind() == CombinationKind.PARALLEL
                || owner instanceof Logic logic && logic.getKind() == LogicKind.AND;
        List<Expression> inputs = fits ? ((Operation) owner).getInputs() : List.of();
        return inputs.size() == 2
                        && inputs.get(1 - inputs.indexOf(input)) instanceof PartReference other
                        && other.getPart() instanceof Component component
                        && isPlain(component)
                ? component
                : null;
    }

    private static boolean isPlain(Component component) {
        return Systems.behaviour(component) instanceof Law law
                && law.getLevel() == null
                && law.getLevelFormula() == null;
    }
}
