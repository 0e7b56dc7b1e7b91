package org.cofault.design.edits;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.cofault.design.Refusals;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.EditFaults;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Makes an edit on a copy first, and on the model only if the copy has no new {@link EditFaults} and can be written as
 * text that means the same.
 */
public final class Trial {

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
        // Names are indexed once for each resource, and files are found from its address.
        new ResourceImpl(model.eResource() == null ? null : model.eResource().getURI())
                .getContents()
                .add(copy);
        try {
            requireImports(model);
            EditFaults faults = new EditFaults(copy);
            edit.accept(original -> twins.getOrDefault(original, original));
            List<Finding> gained = faults.gained();
            // A name that is taken is misread too, but the rule says it better.
            requireNone(gained.stream().filter(fault -> fault.code().equals(Codes.DUPLICATE_NAME)));
            NameResolver.misreading(copy).ifPresent(reason -> {
                throw new EditRefusal(reason);
            });
            requireNone(gained.stream());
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
                            + "' could not be imported. Mend that first.");
                }
            }
        }
    }

    private static void requireNone(Stream<Finding> faults) {
        faults.findFirst().ifPresent(fault -> {
            throw new EditRefusal("The change would bring this error:\n\n" + fault.message());
        });
    }
}
