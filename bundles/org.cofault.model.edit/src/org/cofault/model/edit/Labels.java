package org.cofault.model.edit;

import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.ArrayRange;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Chance;
import org.cofault.model.mss.DeviateArgument;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Index;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Path;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.ProfileStep;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Repeatable;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.Step;
import org.cofault.model.mss.TimeRange;
import org.cofault.model.mss.Top;
import org.cofault.model.mss.Transfer;
import org.cofault.model.mss.Transition;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** How elements are named and pictured in trees, lists and the Properties view. */
final class Labels {
    /** The first class that fits counts. */
    private static final List<Map.Entry<EClass, String>> ICONS = List.of(
            Map.entry(Literals.LIBRARY, "library"),
            Map.entry(Literals.SYSTEM_MODEL, "system"),
            Map.entry(Literals.IMPORT, "import"),
            Map.entry(Literals.SUBSYSTEM, "subsystem"),
            Map.entry(Literals.ASSEMBLY, "assembly"),
            Map.entry(Literals.FORMAL_PART, "type"),
            Map.entry(Literals.ARGUMENT, "parameter"),
            Map.entry(Literals.ARRAY_RANGE, "array"),
            Map.entry(Literals.INDEX, "array"),
            Map.entry(Literals.PATH, "arrow"),
            Map.entry(Literals.STEP, "arrow"),
            Map.entry(Literals.SUPPORTED, "block"),
            Map.entry(Literals.COMPONENT, "component"),
            Map.entry(Literals.PART_REFERENCE, "component"),
            Map.entry(Literals.COMPONENT_TYPE, "type"),
            Map.entry(Literals.PARAMETER, "parameter"),
            Map.entry(Literals.QUANTITY, "parameter"),
            Map.entry(Literals.STATE, "state"),
            Map.entry(Literals.STATE_SPACE, "state"),
            Map.entry(Literals.LAW, "law"),
            Map.entry(Literals.PROFILE, "law"),
            Map.entry(Literals.PROFILE_STEP, "state"),
            Map.entry(Literals.CREW, "crew"),
            Map.entry(Literals.EVENT_TREE, "tree"),
            Map.entry(Literals.FORK, "tree"),
            Map.entry(Literals.SEQUENCE_END, "state"),
            Map.entry(Literals.ROUTE, "arrow"),
            Map.entry(Literals.BRANCH, "arrow"),
            Map.entry(Literals.DEVIATE, "distribution"),
            Map.entry(Literals.DEVIATE_ARGUMENT, "parameter"),
            Map.entry(Literals.CRITERION, "target"),
            Map.entry(Literals.TRANSITION, "arrow"),
            Map.entry(Literals.LINK, "arrow"),
            Map.entry(Literals.DEPENDENCY, "arrow"),
            Map.entry(Literals.RESTRICTION, "arrow"),
            Map.entry(Literals.CCF_GROUP, "cause"),
            Map.entry(Literals.CAUSE, "cause"),
            Map.entry(Literals.MEMBER, "cause"),
            Map.entry(Literals.BLOCK, "block"),
            Map.entry(Literals.COMBINATION, "block"),
            Map.entry(Literals.NEEDS, "block"),
            Map.entry(Literals.NETWORK, "block"),
            Map.entry(Literals.TABLE, "table"),
            Map.entry(Literals.GATE, "gate"),
            Map.entry(Literals.OPERATION, "gate"),
            Map.entry(Literals.TOP, "system"),
            Map.entry(Literals.ANALYSIS, "law"),
            Map.entry(Literals.TIME_RANGE, "law"));

    /** Where the name of the class is not the user's word. */
    private static final Map<EClass, String> KINDS = Map.of(
            Literals.SYSTEM_MODEL,
            "System",
            Literals.CCF_GROUP,
            "CCF group",
            Literals.ASSEMBLY,
            "Block",
            Literals.FORMAL_PART,
            "Part",
            Literals.FORMAL_VALUE,
            "Value",
            Literals.INDEX_VARIABLE,
            "Index",
            Literals.PROFILE_STEP,
            "Step",
            Literals.DESIGN_CHOICE,
            "Choice",
            Literals.DEVIATE_ARGUMENT,
            "Argument",
            Literals.SEQUENCE_END,
            "Sequence");

    private Labels() {}

    static URL icon(EObject element) {
        String name = ICONS.stream()
                .filter(entry -> entry.getKey().isInstance(element))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("table");
        return Labels.class.getResource("/icons/" + name + ".svg");
    }

    static String text(EObject element) {
        if (element instanceof NamedElement named) {
            return kind(element) + " " + name(named)
                    + (element instanceof Repeatable array ? Values.write(array.getArray()) : "")
                    + (element instanceof Assembly assembly ? " : " + name(assembly.getSubsystem()) : "");
        } else if (element instanceof Route route) {
            return route(route);
        } else if (element instanceof Branch branch) {
            return branch(branch);
        } else if (element instanceof Aim aim) {
            return kind(aim) + " " + Objects.toString(aim.getQuantity(), "?");
        } else if (element instanceof DeviateArgument argument && argument.getName() != null) {
            return "Argument " + argument.getName();
        } else if (element instanceof Import imported) {
            return "Import " + Objects.toString(imported.getPath(), "?");
        } else if (element instanceof Profile profile && profile.getPath() != null) {
            return "Profile " + profile.getPath();
        } else if (element instanceof Shock shock && shock.isRecurring()) {
            return "Recurring shock";
        } else if (element instanceof TimeRange) {
            return "Time " + Values.write(element);
        } else if (element instanceof Argument argument) {
            return "Argument " + name(argument.getFormal());
        } else if (element instanceof ArrayRange) {
            return "Array " + Values.write(element);
        } else if (element instanceof Path || element instanceof Step || element instanceof Index) {
            return kind(element) + " " + Values.write(element);
        } else if (element instanceof Quantity) {
            return Values.write(element);
        } else if (element instanceof PartReference reference) {
            return name(reference.getPart()) + Values.write(reference.getPath());
        } else if (element instanceof Member member) {
            return "Member " + name(member.getPart()) + Values.write(member.getPath());
        } else if (element instanceof Top top) {
            return "Top " + name(top.getPart()) + Values.write(top.getPath());
        } else if (element instanceof Transition transition) {
            return "Transition " + name(transition.getSource()) + " -> " + name(transition.getTarget());
        } else if (element instanceof Link link) {
            return "Link " + link.getFrom() + (link.isTwoWay() ? " -- " : " -> ") + link.getTo();
        } else if (element.eContainer() instanceof Row
                || element instanceof Row
                || element instanceof ProfileStep
                || element instanceof DeviateArgument) {
            List<?> siblings = element.eContainer() == null
                    ? List.of(element)
                    : (List<?>) element.eContainer().eGet(element.eContainingFeature());
            return kind(element) + " " + (siblings.indexOf(element) + 1);
        }
        return kind(element);
    }

    /** {@code twoWay} becomes "Two way". */
    static String words(String identifier) {
        String spaced = identifier.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        return spaced.substring(0, 1).toUpperCase(Locale.ROOT) + spaced.substring(1);
    }

    private static String route(Route route) {
        if (route instanceof Fork fork) {
            return "Fork " + (fork.getPart() == null ? Objects.toString(fork.getTitle(), "?") : text(fork.getPart()));
        } else if (route instanceof Given given) {
            return "Given " + Values.write(given.getPart()) + (given.isFailed() ? " fails" : " works");
        } else if (route instanceof Chance chance) {
            return "Chance " + Values.write(chance.getProbability());
        }
        return "Then " + name(((Transfer) route).getTree());
    }

    private static String branch(Branch branch) {
        String level = Values.write(branch, Literals.BRANCH__LEVEL);
        String below = Values.write(branch, Literals.BRANCH__BELOW);
        return switch (branch.getKind()) {
            case WORKS, FAILS -> kind(branch);
            case LEVEL -> "Level " + level;
            case RANGE ->
                level.isEmpty() ? "Below " + below : "From " + level + (below.isEmpty() ? "" : " below " + below);
            case CASE -> "Case " + Objects.toString(branch.getLabel(), "?");
        };
    }

    private static String kind(EObject element) {
        EStructuralFeature kind = element.eClass().getEStructuralFeature("kind");
        if (kind != null) {
            return words(element.eGet(kind) + (element instanceof Spare ? "Spare" : ""));
        }
        return KINDS.getOrDefault(element.eClass(), words(element.eClass().getName()));
    }

    private static String name(NamedElement element) {
        return element == null || element.getName() == null ? "?" : element.getName();
    }
}
