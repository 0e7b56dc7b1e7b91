package org.cofault.model.edit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.EditFaults;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * One line of the Properties view.
 *
 * @param owner the element that holds the value, which may lie inside the selected one
 * @param choices what may be picked; empty if the value is typed
 * @param write sets the value in the owner or in a copy of it, and throws {@link IllegalArgumentException} with a
 *     message for the user if the text is no such value
 */
record Property(
        EObject owner, String label, Supplier<String> read, List<String> choices, BiConsumer<EObject, String> write) {

    Property within(String prefix) {
        return new Property(owner, prefix + ": " + label.toLowerCase(Locale.ROOT), read, choices, write);
    }

    /** Tries the text on a copy of the model, and tells what is wrong with it. */
    Optional<String> objection(String text) {
        SystemModel model = Systems.enclosing(owner, SystemModel.class);
        if (model == null) {
            return Optional.of("The element is no longer in the model.");
        }
        EcoreUtil.Copier twins = new EcoreUtil.Copier();
        SystemModel copy = (SystemModel) twins.copy(model);
        twins.copyReferences();
        EditFaults faults = new EditFaults(copy);
        try {
            write.accept(twins.get(owner), text);
        } catch (IllegalArgumentException e) {
            return Optional.of(e.getMessage());
        }
        return faults.gained().stream().map(Finding::message).findFirst();
    }
}
