package org.cofault.design.edits;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cofault.design.shapes.Mention;
import org.cofault.design.shapes.Phrases;
import org.cofault.design.shapes.Scope;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.FormalValue;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Subsystem;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes subsystems and their instances, and keeps the instances in step with a subsystem's arguments. */
public final class Subsystems {
    private Subsystems() {}

    /** Adds an instance at the place. It gets the arguments of a sibling, and else placeholders. */
    public static void instantiate(EObject place, Subsystem subsystem) {
        String stem = subsystem.getName().replaceFirst("(?<=\\D)\\d+$", "").toLowerCase(Locale.ROOT);
        Optional<Assembly> sibling = Scope.declared(place, Assembly.class).stream()
                .filter(other -> other.getSubsystem() == subsystem
                        && (other.getArray() == null || other.getArray().getIndex() == null))
                .findFirst();
        Assembly instance = (Assembly) Declarations.add(Scope.of(place), "block", stem, ": " + Phrases.name(subsystem));
        if (sibling.isPresent()) {
            instance.getArguments().addAll(EcoreUtil.copyAll(sibling.get().getArguments()));
        } else {
            subsystem.getFormals().forEach(formal -> supply(instance, formal, Subsystems::newPart));
        }
        Creation.attach(place, Mention.whole(instance).toReference());
    }

    /** A new subsystem whose top is an operation of that kind, and its first instance. */
    static void declare(EObject place, String operation) {
        Subsystem subsystem = MssFactory.eINSTANCE.createSubsystem();
        subsystem.setName(Declarations.freshName(place, "Unit"));
        Creation.create(Declarations.add(Declarations.model(place), subsystem), operation);
        instantiate(place, subsystem);
    }

    /**
     * A part that the subsystem around the place takes from outside. The instances of one scope share a new component.
     */
    static void addPart(EObject place) {
        FormalPart formal = MssFactory.eINSTANCE.createFormalPart();
        formal.setName(Declarations.freshName(place, "shared"));
        add(around(place), formal, new HashMap<>());
        Creation.attach(place, Mention.whole(formal).toReference());
    }

    static void addValue(EObject place) {
        FormalValue formal = MssFactory.eINSTANCE.createFormalValue();
        formal.setName(Declarations.freshName(place, "a"));
        formal.setValue(BigDecimal.ONE);
        add(around(place), formal, new HashMap<>());
    }

    /** Gives the subsystem of an instance a new part argument, for which the instances beside it all take this part. */
    static void share(EObject shape, Mention part) {
        if (!(shape instanceof Assembly instance) || instance.getSubsystem().eIsProxy()) {
            throw new EditRefusal("Draw from an instance of a subsystem to the part that it needs.");
        }
        Subsystem subsystem = instance.getSubsystem();
        if (Declarations.model(subsystem) != Declarations.model(instance)) {
            throw new EditRefusal("'" + subsystem.getName()
                    + "' is imported, so it gets new arguments only in its own file. To share another part,"
                    + " move the end of its line.");
        }
        List<String> taken = Scope.declared(subsystem, NamedElement.class).stream()
                .map(NamedElement::getName)
                .toList();
        FormalPart formal = MssFactory.eINSTANCE.createFormalPart();
        String name = part.part().getName();
        formal.setName(taken.contains(name) ? Declarations.freshName(subsystem, name) : name);
        add(subsystem, formal, new HashMap<>(Map.of(Scope.of(instance), part)));
    }

    /** Makes the arguments those of a typed list. Those that keep their names keep their uses. */
    static void retype(Subsystem subsystem, String formals) {
        List<NamedDeclaration> typed = List.copyOf(
                ((Subsystem) Snippets.declaration(subsystem, "subsystem s " + formals + " {}")).getFormals());
        List<NamedDeclaration> wanted = new ArrayList<>();
        for (NamedDeclaration formal : typed) {
            NamedDeclaration old = subsystem.getFormals().stream()
                    .filter(each -> each.eClass() == formal.eClass()
                            && each.getName().equals(formal.getName())
                            && !wanted.contains(each))
                    .findFirst()
                    .orElse(null);
            wanted.add(old == null ? formal : old);
            if (old == null) {
                add(subsystem, formal, new HashMap<>());
            } else {
                formal.setDescription(formal.getDescription() == null ? old.getDescription() : formal.getDescription());
                Merging.into(old, formal);
            }
        }
        subsystem.getFormals().stream()
                .filter(formal -> !wanted.contains(formal))
                .toList()
                .forEach(Deletion::delete);
        ECollections.setEList(subsystem.getFormals(), wanted);
    }

    /** Takes what follows the name of a value argument: its default. */
    static void setDefault(FormalValue formal, String definition) {
        if (!definition.startsWith("=")) {
            throw new EditRefusal("An argument has at most a default, as in 'pumps = 2'.");
        }
        Quantity value = Typing.quantity(formal, definition.substring(1).strip());
        formal.setValue(value instanceof Literal literal ? literal.getValue() : null);
        formal.setValueFormula(
                value instanceof Literal ? null : (Quantity) Merging.kept(formal.getValueFormula(), value));
    }

    /** @param parts what the instances of each scope take for a part; a scope that is missing gets a new component */
    private static void add(Subsystem subsystem, NamedDeclaration formal, Map<EObject, Mention> parts) {
        subsystem.getFormals().add(formal);
        Scope.instancesIn(Declarations.model(subsystem)).stream()
                .filter(instance -> instance.getSubsystem() == subsystem)
                .forEach(instance ->
                        supply(instance, formal, scope -> parts.computeIfAbsent(scope, Subsystems::newPart)));
    }

    private static void supply(Assembly instance, NamedDeclaration formal, Function<EObject, Mention> part) {
        Argument argument = MssFactory.eINSTANCE.createArgument();
        argument.setFormal(formal);
        if (formal instanceof FormalPart) {
            instance.getArguments().add(part.apply(Scope.of(instance)).putInto(argument));
        } else if (formal instanceof Parameter value && value.getValue() == null && value.getValueFormula() == null) {
            // The one number that suits a size, a rate and a probability alike.
            argument.setValue(Typing.quantity(instance, "1"));
            instance.getArguments().add(argument);
        }
    }

    private static Mention newPart(EObject scope) {
        return Mention.in(Creation.component(scope));
    }

    private static Subsystem around(EObject place) {
        if (Scope.of(place) instanceof Subsystem subsystem) {
            return subsystem;
        }
        throw new EditRefusal("Only a subsystem has arguments. Double-click an instance to open its diagram.");
    }
}
