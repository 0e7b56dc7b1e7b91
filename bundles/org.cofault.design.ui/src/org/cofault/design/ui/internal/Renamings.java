package org.cofault.design.ui.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** Guesses which declarations were renamed in the text. A wrong guess costs no more than a shape's position. */
final class Renamings {
    /** From the old URI fragment to the new. */
    private final Map<String, String> renamed = new ConcurrentHashMap<>();

    /** Pairs the names that went with those that came, in order, if they are as many and of the same kinds. */
    void learn(SystemModel before, SystemModel after) {
        List<NamedDeclaration> gone = onlyIn(before, after);
        List<NamedDeclaration> come = onlyIn(after, before);
        for (int i = 0; gone.size() == come.size() && i < gone.size(); i++) {
            if (gone.get(i).eClass() == come.get(i).eClass()) {
                String from = fragment(gone.get(i));
                String to = fragment(come.get(i));
                renamed.replaceAll((oldest, latest) -> latest.equals(from) ? to : latest);
                renamed.put(from, to);
            }
        }
    }

    /** The fragment under its declaration's new name, if that has one. */
    Optional<String> follow(String fragment) {
        String head = fragment.split("/", 2)[0];
        return Optional.ofNullable(renamed.get(head)).map(name -> name + fragment.substring(head.length()));
    }

    private static List<NamedDeclaration> onlyIn(SystemModel model, SystemModel other) {
        Set<String> names = Systems.declared(other, NamedDeclaration.class).stream()
                .map(NamedDeclaration::getName)
                .collect(Collectors.toSet());
        return Systems.declared(model, NamedDeclaration.class).stream()
                .filter(declaration -> !names.contains(declaration.getName()))
                .toList();
    }

    private static String fragment(EObject element) {
        return element.eResource().getURIFragment(element);
    }
}
