package org.cofault.design.services;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.design.shapes.Amounts;
import org.cofault.design.shapes.Junction;
import org.cofault.design.shapes.Marks;
import org.cofault.design.shapes.Mention;
import org.cofault.design.shapes.Outline;
import org.cofault.design.shapes.Phrases;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.ProfileStep;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.RestrictionKind;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Supported;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The words on shapes and edges, and the marks of validation. */
public class LabelServices {
    private static final String SHARED = "(shared part)";
    private static final int LONGEST_CAPTION = 22;
    private static final int MOST_STEPS = 4;
    private static final Pattern TOOLTIP_LINE = Pattern.compile("(.{1,80}|\\S+)(?:\\s|$)");

    /** The text to type over. */
    public String phrase(EObject element) {
        return Phrases.of(element);
    }

    public String settingLabel(EObject declaration) {
        return Phrases.keyword(declaration) + " " + Phrases.of(declaration);
    }

    public String kindLabel(EObject line) {
        return Phrases.keyword(line);
    }

    public boolean isFailed(State state) {
        return state.getLevel() != null && state.getLevel().signum() == 0;
    }

    public String blockLabel(EObject shape) {
        String position = ordinal(shape);
        if (shape instanceof Component component) {
            return lines(position + title(shape), caption(component), behaviour(component));
        }
        if (shape instanceof FormalPart formal) {
            return lines(position + title(shape), caption(formal), SHARED);
        }
        if (shape instanceof Assembly assembly) {
            return lines(
                    position + title(shape),
                    caption(assembly),
                    subsystem(assembly),
                    String.join("\n", Phrases.arguments(assembly)));
        }
        if (shape instanceof PartReference) {
            return lines(position + title(shape), Outline.isImported(shape) ? source(shape) : "(drawn elsewhere too)");
        }
        return position + (shape instanceof Composite ? title(shape) + " = " : "") + operation(shape);
    }

    public String eventLabel(EObject shape) {
        String detail = "";
        if (shape instanceof Component component) {
            detail = behaviour(component)
                    .lines()
                    .limit(caption(component).isEmpty() ? 2 : 1)
                    .collect(Collectors.joining("\n"));
        } else if (shape instanceof Assembly assembly) {
            detail = subsystem(assembly);
        } else if (shape instanceof FormalPart) {
            detail = SHARED;
        } else if (Outline.isImported(shape)) {
            detail = source(shape);
        } else if (!(shape instanceof Composite)
                || !Phrases.count(Outline.body(shape)).isEmpty()) {
            detail = operation(shape);
        }
        return ordinal(shape) + lines(title(shape), shape instanceof NamedElement named ? caption(named) : "", detail);
    }

    /** An instance of a subsystem has a heavy border, since there is more inside. */
    public int borderWidth(EObject shape) {
        return shape instanceof Assembly ? 3 : 1;
    }

    public String groupLabel(NamedDeclaration group) {
        return lines(
                Phrases.title(group),
                group instanceof Crew crew
                        ? "crew of size " + Phrases.size(crew)
                        : Phrases.cause(((CcfGroup) group).getCause()));
    }

    public String stateLabel(State state) {
        return lines(
                state.getName(),
                caption(state),
                "level " + Phrases.level(state),
                Phrases.chance(state),
                Phrases.after("fails", Phrases.victims(state)));
    }

    public String junctionLabel(EObject anchor, Boolean start) {
        return new Junction(anchor, start).name();
    }

    /** On the edge to a member, a dependent or a restricted part: its place, its path and its chance. */
    public String memberLabel(EObject holder) {
        String path = path(Mention.in(holder));
        if (holder instanceof Argument argument) {
            return Phrases.join(
                    argument.getFormal().eIsProxy() ? "?" : argument.getFormal().getName(), Phrases.after("=", path));
        } else if (holder instanceof Member) {
            return path.isEmpty() ? phrase(holder) : Phrases.join(path, Phrases.after("at", phrase(holder)));
        }
        return Phrases.join(holder instanceof Expression slot ? position(slot) : "trigger", path);
    }

    /** The states in which a component fails a part, each with the paths by which it does. */
    public String propagationLabel(EObject component, EObject victim) {
        StateSpace space = new ShapeServices().stateSpace(component);
        return space == null
                ? ""
                : space.getStates().stream()
                        .flatMap(state -> Mention.victimsOf(state).stream()
                                .filter(mention -> mention.part() == Outline.partOf(victim))
                                .map(mention -> state.getName() + Phrases.after(":", path(mention))))
                        .collect(Collectors.joining(", "));
    }

    /** The number of an input, where the order matters, or the word that marks a support. */
    public String position(Expression slot) {
        EObject owner = slot.eContainer();
        if (owner instanceof Supported supported) {
            return supported.getInputs().get(0) == slot ? "" : "by";
        }
        boolean ordered = OperationKind.is(owner, kind -> kind.isDynamic() || kind == OperationKind.TABLE)
                || owner instanceof Restriction restriction && restriction.getKind() == RestrictionKind.SEQUENCE;
        return ordered ? String.valueOf(((List<?>) owner.eGet(slot.eContainingFeature())).indexOf(slot) + 1) : "";
    }

    public boolean hasError(EObject shape) {
        return Marks.on(shape).stream().anyMatch(finding -> finding.severity().blocks());
    }

    public boolean hasOnlyWarnings(EObject shape) {
        return !hasError(shape) && !Marks.on(shape).isEmpty();
    }

    public String problems(EObject shape) {
        return Marks.on(shape).stream().map(Finding::message).collect(Collectors.joining("\n"));
    }

    /** The problems in short lines. Sirius asks with the model's element, and then with the shape that shows it. */
    public String markTooltip(EObject elementOrShape) {
        EClass type = elementOrShape.eClass();
        EObject element = type.getEPackage() == MssPackage.eINSTANCE
                ? elementOrShape
                : (EObject) elementOrShape.eGet(type.getEStructuralFeature("target"));
        return inShortLines(problems(element));
    }

    public static String inShortLines(String text) {
        return TOOLTIP_LINE.matcher(text).replaceAll("$1\n").strip();
    }

    private String ordinal(EObject shape) {
        Expression slot = Outline.of(shape).slotOf(shape);
        if (slot == null || position(slot).isEmpty()) {
            return "";
        }
        return position(slot) + (slot.eContainer() instanceof Supported ? " " : ". ");
    }

    private static String title(EObject shape) {
        if (shape instanceof PartReference) {
            return Outline.partOf(shape) == null
                    ? "?"
                    : Outline.partOf(shape).getName() + Mention.in(shape).pathText();
        }
        String top = Outline.of(shape)
                .topAt(shape)
                .map(it -> it.isWhole() ? " (top)" : " (top: " + it.text() + ")")
                .orElse("");
        return shape instanceof NamedElement named ? Phrases.title(named) + top : "";
    }

    private static String operation(EObject shape) {
        Expression body = Outline.body(shape);
        List<Expression> inputs = Outline.slotsIn(shape);
        String count = Phrases.count(body);
        String among = inputs.stream().anyMatch(Mention::isList) ? "" : "of " + inputs.size();
        return Phrases.join(Phrases.keyword(body), count, count.isEmpty() ? "" : among);
    }

    /** Empty where the end of the edge says it all. */
    private static String path(Mention mention) {
        return mention.isWhole() ? "" : mention.text();
    }

    private static String subsystem(Assembly assembly) {
        return ": " + Phrases.name(assembly.getSubsystem());
    }

    private static String source(EObject shape) {
        return ImportedFile.leadingTo(
                        Systems.enclosing(shape, SystemModel.class), EcoreUtil.getRootContainer(Outline.partOf(shape)))
                .stream()
                .map(imported -> "(from " + imported.getPath() + ")")
                .findFirst()
                .orElse("");
    }

    private static String behaviour(Component component) {
        if (component.getBehaviour() instanceof Profile profile && profile.getPath() == null) {
            List<ProfileStep> steps = profile.getSteps();
            return steps.size() > MOST_STEPS
                    ? "profile of " + steps.size() + " steps"
                    : steps.stream()
                            .map(step -> Amounts.of(step.getLevel()) + " for " + Amounts.of(step.getDuration()))
                            .collect(Collectors.joining("\n"));
        } else if (component.getType() != null || component.getBehaviour() instanceof Profile) {
            return Phrases.definition(component);
        }
        if (component.getBehaviour() instanceof Law law) {
            return lines(
                    String.join("\n", Phrases.arguments(law)),
                    Phrases.after("level", Phrases.level(law)),
                    Phrases.after("failstart", Amounts.of(law.getFailstart())));
        }
        return component.getBehaviour() instanceof StateSpace space
                ? "levels "
                        + space.getStates().stream()
                                .map(Phrases::level)
                                .distinct()
                                .collect(Collectors.joining(", "))
                : "";
    }

    static String caption(NamedElement element) {
        String text = Objects.toString(element.getDescription(), "").replaceAll("\\s+", " ");
        return text.codePointCount(0, text.length()) > LONGEST_CAPTION
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_CAPTION - 1)) + "…"
                : text;
    }

    static String lines(String... lines) {
        return Stream.of(lines).filter(line -> line != null && !line.isEmpty()).collect(Collectors.joining("\n"));
    }
}
