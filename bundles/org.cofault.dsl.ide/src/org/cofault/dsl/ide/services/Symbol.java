package org.cofault.dsl.ide.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.State;
import org.eclipse.emf.ecore.EObject;

/**
 * Names a declaration in a way that holds across files and parses.
 *
 * @param file its {@link Surroundings#identity identity}
 * @param names of the declarations around it, and then its own
 */
record Symbol(Path file, List<String> names, boolean isState) {
    static Symbol of(Path file, NamedElement element) {
        List<String> names = new ArrayList<>();
        for (EObject next = element; next.eContainer() != null; next = next.eContainer()) {
            if (next instanceof NamedElement named) {
                names.add(0, String.valueOf(named.getName()));
            }
        }
        return new Symbol(file, names, element instanceof State);
    }

    String name() {
        return names.get(names.size() - 1);
    }

    /** What this becomes when the other, which may be this or lie around it, gets the name. */
    Symbol after(Symbol renamed, String name) {
        int depth = renamed.names.size();
        boolean inside = file.equals(renamed.file)
                && !renamed.isState
                && names.size() > depth
                && names.subList(0, depth).equals(renamed.names);
        if (!inside && !equals(renamed)) {
            return this;
        }
        List<String> changed = new ArrayList<>(names);
        changed.set(depth - 1, name);
        return new Symbol(file, changed, isState);
    }
}
