package org.cofault.design.edits;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.cofault.design.Refusals;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.ModelValidator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Makes an edit on a copy first, and on the model only if the copy can still be written as text that means the same,
 * and has no new cycle, no new path that leads nowhere and no new value out of range. Other faults pass: they are the
 * normal state of a half-drawn model.
 */
public final class Trial {
    private static final Set<String> FORBIDDEN = Set.of(
            Codes.MISSING_VALUE,
            Codes.CONFLICTING_VALUES,
            Codes.NESTING_TOO_DEEP,
            Codes.INVALID_NUMBER,
            Codes.CYCLE,
            Codes.UNKNOWN_NAME,
            Codes.INVALID_NAME,
            Codes.DUPLICATE_NAME,
            Codes.RESERVED_NAME,
            Codes.PROBABILITY_RANGE,
            Codes.LEVEL_RANGE,
            Codes.VALUE_RANGE,
            Codes.PARAMETER_BOUNDS,
            Codes.TIME_RANGE,
            Codes.DEMAND_RANGE,
            Codes.SELF_TRANSITION,
            Codes.DUPLICATE_MEMBER,
            Codes.FORMULA_VALUE,
            Codes.WRONG_DIMENSION,
            Codes.HIDDEN_UNIT,
            Codes.NOT_PRECISE,
            Codes.NOT_WHOLE,
            Codes.ENDLESS_DECIMAL,
            Codes.INDEX_RANGE,
            Codes.WRONG_PATH,
            Codes.EMPTY_LIST,
            Codes.WRONG_ARGUMENT,
            Codes.MISPLACED,
            Codes.TOO_MANY_INSTANCES,
            Codes.DEVIATE_ARGUMENT);

    private Trial() {}

    /** The edit must reach the model only through the function it is given, which maps elements to their twins. */
    public static void run(EObject element, Consumer<UnaryOperator<EObject>> edit) {
        SystemModel model = Systems.enclosing(element, SystemModel.class);
        if (model == null) {
            // Deleting a selection reaches elements that went with an earlier one.
            return;
        }
        EcoreUtil.Copier twins = new EcoreUtil.Copier();
        SystemModel copy = (SystemModel) twins.copy(model);
        twins.copyReferences();
        // Names are indexed once for each resource.
        new ResourceImpl().getContents().add(copy);
        try {
            requireImports(model);
            List<Finding> before = faults(copy);
            edit.accept(twins::get);
            List<Finding> after = faults(copy);
            // A name that is taken is misread too, but the rule says it better.
            requireNoWorse(
                    before,
                    after.stream()
                            .filter(fault -> fault.code().equals(Codes.DUPLICATE_NAME))
                            .toList());
            NameResolver.misreading(copy).ifPresent(reason -> {
                throw new EditRefusal(reason);
            });
            requireNoWorse(before, after);
        } catch (EditRefusal refusal) {
            Refusals.show(refusal.getMessage());
            return;
        }
        edit.accept(UnaryOperator.identity());
    }

    /** Without them no rule runs, so any edit would pass. */
    private static void requireImports(SystemModel model) {
        for (SystemModel file : Systems.files(model)) {
            for (Import imported : Systems.declared(file, Import.class)) {
                if (imported.getLibrary() == null) {
                    throw new EditRefusal("The change cannot be checked, because '" + imported.getPath()
                            + "' could not be imported. Mend that, close the diagrams and open them again.");
                }
            }
        }
    }

    /** Counts faults, because their messages change with a name. */
    private static void requireNoWorse(List<Finding> before, List<Finding> after) {
        for (Finding fault : after) {
            Predicate<Finding> alike = other -> other.code().equals(fault.code());
            if (after.stream().filter(alike).count()
                            > before.stream().filter(alike).count()
                    && before.stream().filter(alike).noneMatch(other -> other.element() == fault.element())) {
                throw new EditRefusal("The change would bring this error:\n\n" + fault.message());
            }
        }
    }

    private static List<Finding> faults(SystemModel model) {
        return ModelValidator.validate(model).stream()
                .filter(finding -> finding.severity().blocks() && FORBIDDEN.contains(finding.code()))
                .toList();
    }
}
