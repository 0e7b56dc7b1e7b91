package org.cofault.dsl.validation;

import java.util.Map;
import java.util.Optional;
import org.cofault.dsl.scoping.NameIndex;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Step;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Scopes;
import org.cofault.model.query.Spelling;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.Wording;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Says why a name in the text leads nowhere. */
record UnknownNames(NameIndex index) {
    /** Empty if the fault lies in an earlier name, which has a finding of its own. */
    Optional<String> explain(EObject user, EReference reference, String name, boolean guess) {
        Map<String, NamedElement> visible = index.visible(user, reference);
        EClass wanted = reference.getEReferenceType();
        Optional<String> nearest = Optional.of(name)
                .filter(word -> guess)
                .flatMap(word -> Spelling.nearest(
                        word,
                        visible.values().stream()
                                .filter(wanted::isInstance)
                                .filter(other -> !(other instanceof Unit) || word.length() > 2)
                                .map(NamedElement::getName)
                                .toList()))
                .map(other -> "Did you mean '" + other + "'?");
        if (visible.containsKey(name)) {
            return Optional.of(
                    described(visible.get(name)) + ", not a " + Wording.kind(wanted) + ". " + remedy(wanted));
        }
        if (user instanceof Step step) {
            return inPath(step, name, nearest);
        }
        if (user instanceof Argument argument) {
            Subsystem subsystem = ((Assembly) argument.eContainer()).getSubsystem();
            String all = visible.isEmpty() ? "It takes none." : "It takes " + String.join(", ", visible.keySet()) + ".";
            return subsystem.eIsProxy()
                    ? Optional.empty()
                    : Optional.of("Subsystem '" + subsystem.getName() + "' has no argument '" + name + "'. "
                            + nearest.orElse(all));
        }
        if (wanted != Literals.STATE
                && Systems.enclosing(user, Subsystem.class) != null
                && index.declarations(user).get(name) instanceof Part part
                && wanted.isInstance(part)) {
            return Optional.of("'" + name
                    + "' is declared outside this subsystem, which sees only its own parts. To share it,"
                    + " add the argument 'part "
                    + name + "'.");
        }
        return Optional.of("There is no " + Wording.kind(wanted) + " named '" + name + "'"
                + (wanted == Literals.STATE ? " in this state space. " : ". ")
                + nearest.orElse("Declare it or correct the name."));
    }

    private Optional<String> inPath(Step step, String name, Optional<String> nearest) {
        Part before = Scopes.before(step);
        if (before.eIsProxy()) {
            return Optional.empty();
        }
        if (!(before instanceof Assembly assembly)) {
            return Optional.of(described(before) + ", so it has no part '" + name
                    + "'. A path leads only into an instance of a subsystem.");
        }
        Subsystem subsystem = assembly.getSubsystem();
        if (subsystem.eIsProxy()) {
            return Optional.empty();
        }
        return Optional.of(
                index.members(subsystem).containsKey(name)
                        ? "'" + name + "' is an argument of subsystem '" + subsystem.getName()
                                + "'. Name the part that is given for it."
                        : "Subsystem '" + subsystem.getName() + "' has no part '" + name + "'. "
                                + nearest.orElse("Correct the name."));
    }

    private static String described(NamedElement element) {
        String kind = Wording.kind(element);
        return "'" + element.getName() + "' is " + (kind.matches("[aei].*") ? "an " : "a ") + kind;
    }

    private static String remedy(EClass wanted) {
        if (wanted == Literals.PART) {
            return "Name a component, block or gate.";
        }
        if (wanted == Literals.SUBSYSTEM) {
            return "Name a subsystem here; a type is for a component.";
        }
        return wanted == Literals.PARAMETER ? "Give a number or name a parameter." : "Name a declared type.";
    }
}
