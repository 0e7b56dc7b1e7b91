package org.cofault.exchange.openpsa;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.cofault.model.io.Codes;

/** The events, the parameters or the groups of a model, by name and by path. */
final class Namespace {
    private final Notes notes;
    private final Map<String, Definition> byName = new LinkedHashMap<>();
    private final Map<String, String> namesByPath = new HashMap<>();

    Namespace(Notes notes) {
        this.notes = notes;
    }

    /** As the standard has it, the last of two definitions counts. */
    void add(Definition definition) {
        String rival = namesByPath.put(definition.scope() + definition.element().attribute("name"), definition.name());
        if (rival != null
                && !rival.equals(definition.name())
                && !definition.scope().isEmpty()) {
            throw definition
                    .element()
                    .fault(Codes.DUPLICATE_NAME, "'" + rival + "' is defined as both public and private. Keep one.");
        }
        Definition earlier = byName.put(definition.name(), definition);
        if (earlier != null) {
            notes.warning(
                    Codes.OPENPSA_REDEFINED,
                    definition + " is defined again. This replaces the definition at "
                            + earlier.element().location() + ".",
                    definition.element());
        }
    }

    Collection<Definition> all() {
        return byName.values();
    }

    /** Null if there is none. */
    Definition named(String name) {
        return byName.get(name);
    }

    /** Looks in the scope, then among the public names, then in the outer scopes. Null if there is none. */
    Definition find(String name, String scope) {
        Definition found = byName.get(namesByPath.getOrDefault(scope + name, name));
        String outer = scope;
        while (found == null && !outer.isEmpty()) {
            outer = outer.substring(0, outer.lastIndexOf('.', outer.length() - 2) + 1);
            found = byName.get(namesByPath.get(outer + name));
        }
        return found;
    }

    Definition resolve(Element reference, String scope) {
        reference.children(0);
        String name = reference.attribute("name");
        Definition found = find(name, scope);
        if (found == null) {
            throw reference.fault(
                    Codes.UNKNOWN_NAME,
                    "The " + reference.tag().replace('-', ' ') + " '" + name + "' is not defined, or is private to "
                            + "another container. If it is in another file, add that with --with.");
        }
        return found;
    }
}
