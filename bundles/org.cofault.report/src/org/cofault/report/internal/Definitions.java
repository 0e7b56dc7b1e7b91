package org.cofault.report.internal;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Cause;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Chance;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.DeviateArgument;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.Split;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Supported;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Testing;
import org.cofault.model.mss.Transfer;
import org.cofault.model.mss.Vote;
import org.cofault.model.query.Formulas;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.cofault.transform.numbers.GroupShares;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Says in one line what a valid declaration defines. It is for reading, and is not parsed again. */
public final class Definitions {
    private Definitions() {}

    public static String of(NamedDeclaration declaration) {
        if (declaration instanceof Parameter parameter && parameter.getDeviate() != null) {
            return parameter.getDeviate().getKind() + "("
                    + parameter.getDeviate().getArguments().stream()
                            .map(Definitions::of)
                            .collect(Collectors.joining(", "))
                    + "), with the mean " + Numbers.rounded(parameter.getValue().doubleValue());
        }
        if (declaration instanceof EventTree tree) {
            return (tree instanceof Initiator initiator
                            ? "initiator"
                                    + (initiator.getFrequency() == null
                                            ? ""
                                            : " at rate " + of(initiator.getFrequency()))
                                    + ": "
                            : "")
                    + of(tree.getRoute());
        }
        if (declaration instanceof Parameter parameter) {
            return number(parameter.getValue())
                    + (parameter.getLower() == null
                            ? ""
                            : " in [" + number(parameter.getLower()) + ", " + number(parameter.getUpper()) + "]");
        }
        if (declaration instanceof ComponentType type) {
            return of(type.getBehaviour());
        }
        if (declaration instanceof Component component) {
            return component.getType() == null
                    ? of(component.getBehaviour())
                    : component.getType().getName();
        }
        if (declaration instanceof Composite composite) {
            return of(composite.getExpression());
        }
        if (declaration instanceof CcfGroup group) {
            return list(group.getMembers(), Definitions::of) + ": " + of(group.getCause());
        }
        if (declaration instanceof Dependency dependency) {
            return dependency.getTrigger().getName() + " fails " + list(dependency.getDependents(), Definitions::of);
        }
        if (declaration instanceof Crew crew) {
            return "repairs " + list(crew.getParts(), Definitions::of) + ", at most " + attribute(crew, "size")
                    + " at once";
        }
        Restriction restriction = (Restriction) declaration;
        return restriction.getKind() + " of " + list(restriction.getParts(), Definitions::of);
    }

    public static String of(Behaviour behaviour) {
        Optional<LoadProfile> profile = LoadProfile.of(behaviour);
        if (profile.isPresent()) {
            return profile.get().text();
        }
        if (behaviour instanceof StateSpace space) {
            Stream<String> transitions = space.getTransitions().stream()
                    .map(step -> step.getSource().getName() + " → "
                            + step.getTarget().getName() + " at rate " + of(step.getRate()));
            return Stream.concat(space.getStates().stream().map(Definitions::of), transitions)
                    .collect(Collectors.joining("; "));
        }
        Law law = (Law) behaviour;
        return LawKind.of(law).keyword()
                + arguments(law)
                + (law.getFailstart() == null ? "" : ", fails to start with probability " + of(law.getFailstart()))
                + (law.getLevel() == null ? "" : ", level " + number(law.getLevel()));
    }

    private static String of(DeviateArgument argument) {
        return (argument.getName() == null ? "" : argument.getName() + " = ") + of(argument.getValue());
    }

    private static String of(Route route) {
        if (route instanceof Fork fork) {
            return "fork "
                    + (fork.getPart() == null ? "“" + Objects.toString(fork.getTitle(), "") + "”" : of(fork.getPart()))
                    + fork.getBranches().stream()
                            .map(branch -> head(branch) + ": " + of(branch.getNext()))
                            .collect(Collectors.joining("; ", " { ", " }"));
        }
        if (route instanceof Given given) {
            return "given " + of(given.getPart()) + (given.isFailed() ? " fails, " : " works, ") + of(given.getNext());
        }
        if (route instanceof Chance chance) {
            return "chance " + of(chance.getProbability()) + ", " + of(chance.getNext());
        }
        if (route instanceof Transfer transfer) {
            return "then " + transfer.getTree().getName();
        }
        SequenceEnd end = (SequenceEnd) route;
        return "end " + end.getName() + (end.getEndState() == null ? "" : " in " + end.getEndState())
                + (end.getConsequence() == null ? "" : ", consequence " + of(end.getConsequence()));
    }

    private static String head(Branch branch) {
        return switch (branch.getKind()) {
            case WORKS, FAILS -> branch.getKind().toString();
            case LEVEL -> "level " + number(branch.getLevel());
            case RANGE ->
                ((branch.getLevel() == null ? "" : "from " + number(branch.getLevel()))
                                + (branch.getBelow() == null ? "" : " below " + number(branch.getBelow())))
                        .strip();
            case CASE -> branch.getLabel() + (branch.isRest() ? " at the rest" : at(branch.getChance()));
        };
    }

    private static String of(State state) {
        String chance = state.getProbability() == null ? "" : ", probability " + of(state.getProbability());
        return state.getName()
                + (state.getDescription() == null ? "" : " (" + state.getDescription() + ")")
                + ": level " + number(state.getLevel()) + chance
                + (state.isRest() ? ", the rest" : "")
                + (state.isInitial() ? ", initial" : "")
                + (state.getVictims().isEmpty() ? "" : ", fails " + list(state.getVictims(), Part::getName));
    }

    private static String of(Cause cause) {
        if (cause instanceof Parametric model) {
            return model.getKind() + (model.isCounts() ? "(counts " : "(") + list(model.getFactors(), Definitions::of)
                    + ")"
                    + (model.getTesting() == Testing.UNSPECIFIED ? "" : " " + model.getTesting())
                    + ", split " + split(model);
        }
        return "shock" + arguments(cause) + (((Shock) cause).isRecurring() ? ", recurring" : "");
    }

    private static String split(Parametric model) {
        if (model.getSplit() == Split.RATE) {
            return "rate";
        }
        return GroupShares.splitsHazard((CcfGroup) model.eContainer()) ? "hazard" : "probability";
    }

    private static String of(Expression expression) {
        if (expression instanceof PartReference reference) {
            return reference.getPart().getName();
        }
        if (expression instanceof Network network) {
            return "network(" + network.getSource() + ", " + network.getSink() + ") { "
                    + network.getLinks().stream()
                            .map(link -> link.getFrom() + (link.isTwoWay() ? " ↔ " : " → ") + link.getTo() + " by "
                                    + of(link.getCapacity()))
                            .collect(Collectors.joining("; "))
                    + " }";
        }
        String inputs = list(((Operation) expression).getInputs(), Definitions::of);
        if (expression instanceof Table table) {
            return "table(" + inputs + ") { "
                    + table.getRows().stream().map(Definitions::of).collect(Collectors.joining("; ")) + " }";
        }
        if (expression instanceof Supported supported && supported.getInputs().size() > 1) {
            return "supported(" + of(supported.getInputs().get(0)) + " by "
                    + list(
                            supported
                                    .getInputs()
                                    .subList(1, supported.getInputs().size()),
                            Definitions::of) + ")";
        }
        String count =
                expression instanceof Needs || expression instanceof Vote ? attribute(expression, "k") + " of " : "";
        return OperationKind.of(expression).keyword() + "(" + count + inputs + ")";
    }

    private static String of(Row row) {
        String when = list(row.getConditions(), own -> own.getLevel() == null ? "*" : number(own.getLevel()));
        return (when.isEmpty() ? "otherwise " : "when " + when + " then ")
                + list(row.getOutcomes(), outcome -> number(outcome.getLevel()) + at(outcome.getProbability()));
    }

    private static String of(Member member) {
        return member.getPart().getName() + at(member.getChance());
    }

    private static String of(Quantity quantity) {
        if (Formulas.isFormula(quantity)) {
            return Formulas.text(quantity, Definitions::of);
        }
        return quantity instanceof ParameterReference use
                ? use.getParameter().getName()
                : number(Systems.nominal(quantity));
    }

    private static String at(Quantity chance) {
        return chance == null ? "" : " at " + of(chance);
    }

    private static String arguments(EObject owner) {
        List<EReference> given = owner.eClass().getEAllContainments().stream()
                .filter(feature -> owner.eIsSet(feature) && feature != MssPackage.Literals.LAW__FAILSTART)
                .sorted(Comparator.comparing(feature -> feature == MssPackage.Literals.LAW__DORMANCY))
                .toList();
        return "(" + list(given, feature -> feature.getName() + " = " + of((Quantity) owner.eGet(feature))) + ")";
    }

    private static Object attribute(EObject owner, String name) {
        return owner.eGet(owner.eClass().getEStructuralFeature(name));
    }

    private static String number(BigDecimal number) {
        return Numbers.spell(number);
    }

    private static <T> String list(List<T> items, Function<T, String> text) {
        return String.join(", ", Folding.sliced(items.stream().map(text).toList()));
    }
}
