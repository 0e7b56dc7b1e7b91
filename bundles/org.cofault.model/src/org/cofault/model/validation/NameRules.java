package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.quoted;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Spelling;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;

/** Names are well formed and unique, also against the names that results give to common-cause events. */
record NameRules(Findings findings) {
    void check(Elements elements) {
        for (NamedElement element : elements.of(NamedElement.class)) {
            checkForm(element.getName(), element, Literals.NAMED_ELEMENT__NAME);
        }
        for (Network network : elements.of(Network.class)) {
            checkForm(network.getSource(), network, Literals.NETWORK__SOURCE);
            checkForm(network.getSink(), network, Literals.NETWORK__SINK);
            for (Link link : network.getLinks()) {
                checkForm(link.getFrom(), link, Literals.LINK__FROM);
                checkForm(link.getTo(), link, Literals.LINK__TO);
            }
        }
        elements.of(StateSpace.class).forEach(space -> checkUnique(space.getStates()));
        checkUnique(Systems.declared(elements.model(), NamedDeclaration.class));
        for (Subsystem subsystem : elements.of(Subsystem.class)) {
            checkUnique(subsystem.eContents().stream()
                    .filter(NamedElement.class::isInstance)
                    .map(NamedElement.class::cast)
                    .toList());
        }
    }

    /** A model and all that it imports share one set of names, and a setting must name a parameter among them. */
    void checkFiles(List<SystemModel> files, Set<String> settings) {
        Map<String, NamedDeclaration> byName = new LinkedHashMap<>();
        for (int i = files.size() - 1; i >= 0 && (files.size() > 1 || !settings.isEmpty()); i--) {
            for (NamedDeclaration declaration : Systems.declared(files.get(i), NamedDeclaration.class)) {
                NamedDeclaration first = byName.putIfAbsent(declaration.getName(), declaration);
                if (first != null && first.eContainer() != files.get(i)) {
                    findings.error(
                            Codes.DUPLICATE_NAME,
                            "The name " + quoted(declaration) + " is taken by a " + Wording.kind(first) + " of "
                                    + quoted((SystemModel) first.eContainer()) + ", which is imported.",
                            "Rename one of them.",
                            declaration);
                }
            }
        }
        List<String> parameters = byName.values().stream()
                .filter(Parameter.class::isInstance)
                .map(NamedElement::getName)
                .toList();
        for (String name : settings) {
            if (!parameters.contains(name)) {
                String advice = Spelling.nearest(name, parameters)
                        .map(other -> "Did you mean '" + other + "'?")
                        .orElse("Declare it with 'parameter', outside any subsystem.");
                findings.error(
                        Codes.UNKNOWN_PARAMETER, "There is no parameter '" + name + "' to set.", advice, files.get(0));
            }
        }
    }

    /** In an instance, a name in backquotes may clash with a path or with the name of an event. */
    void checkFullNames(Elements instance) {
        List<NamedDeclaration> declarations = instance.of(NamedDeclaration.class);
        Map<String, NamedElement> byName = checkUnique(declarations);
        declarations.forEach(declaration -> checkNotAnEvent(declaration, byName));
    }

    private void checkForm(String name, EObject element, EAttribute attribute) {
        if (name != null && (name.isBlank() || hasControlCharacter(name))) {
            findings.error(
                    Codes.INVALID_NAME,
                    "A name cannot be blank or hold line breaks, tabs or other control characters.",
                    "Choose another.",
                    element,
                    attribute);
        }
    }

    private static boolean hasControlCharacter(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (Character.isISOControl(name.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private Map<String, NamedElement> checkUnique(List<? extends NamedElement> namesakes) {
        Map<String, NamedElement> byName = new HashMap<>();
        for (NamedElement element : namesakes) {
            NamedElement first = element.getName() == null ? null : byName.putIfAbsent(element.getName(), element);
            if (first != null) {
                findings.error(
                        Codes.DUPLICATE_NAME,
                        "The name " + quoted(element) + " is taken by an earlier " + Wording.kind(first) + ".",
                        "Rename one of them.",
                        element);
            }
        }
        return byName;
    }

    private void checkNotAnEvent(NamedDeclaration declaration, Map<String, NamedElement> byName) {
        String name = declaration.getName();
        if (name == null || !name.endsWith("]")) {
            return;
        }
        for (int open = name.indexOf('['); open >= 0; open = name.indexOf('[', open + 1)) {
            if (byName.get(name.substring(0, open)) instanceof CcfGroup group
                    && startsWithMember(name.substring(open + 1, name.length() - 1), group)) {
                findings.error(
                        Codes.RESERVED_NAME,
                        "Names like " + quoted(declaration) + " are given to the events of " + described(group) + ".",
                        "Choose another.",
                        declaration);
                return;
            }
        }
    }

    private static boolean startsWithMember(String text, CcfGroup group) {
        return group.getMembers().stream()
                .map(Member::getPart)
                .anyMatch(part -> part != null && (text + "+").startsWith(part.getName() + "+"));
    }
}
