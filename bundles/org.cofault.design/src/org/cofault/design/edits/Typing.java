package org.cofault.design.edits;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofault.design.shapes.Mention;
import org.cofault.design.shapes.Phrases;
import org.cofault.design.shapes.Scope;
import org.cofault.model.mss.Aim;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.ArrayRange;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.ExponentialLaw;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.FormalValue;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Repeatable;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Step;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Transition;
import org.cofault.model.query.Renames;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature.Setting;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Applies text typed over a label. It has the form that {@link Phrases#of} gives, or is just a new name. */
public final class Typing {
    private static final String QUOTED_NAME = "`(?:\\\\.|[^`\\\\])*+`";
    private static final Pattern TITLE = Pattern.compile(
            "(?<name>" + QUOTED_NAME + "|[^\\s`\"(){}\\[=:,]++)\\s*"
                    + "(?:\\[(?<range>(?:" + QUOTED_NAME + "|[^`\\]])*+)\\])?\\s*"
                    + "(?<description>\"(?:\\\\.|[^\"\\\\])*+\")?\\s*(?<definition>.*)",
            Pattern.DOTALL);
    private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+,\\d.*");

    private Typing() {}

    public static void apply(EObject element, String typed) {
        String text = typed.strip();
        if (element instanceof Route || element instanceof Branch) {
            RouteTyping.apply(element, text);
        } else if (element instanceof NamedElement named) {
            applyNamed(named, text);
        } else if (element instanceof Expression expression) {
            applyExpression(expression, text);
        } else if (element instanceof Row) {
            Merging.into(element, row(element, text));
        } else if (element instanceof Transition transition) {
            transition.setRate((Quantity) Merging.kept(transition.getRate(), quantity(element, text)));
        } else if (element instanceof Member member) {
            member.setChance(
                    text.isEmpty() ? null : (Quantity) Merging.kept(member.getChance(), quantity(element, text)));
        } else if (element instanceof Link link) {
            Link parsed = Snippets.only(((Network) Snippets.expression(
                            link, "network(s, t) { " + text + " by " + Phrases.of(link.getCapacity()) + " }"))
                    .getLinks());
            Merging.into(link, parsed);
        } else if (element instanceof Analysis) {
            Merging.into(element, Snippets.declaration(element, "analysis { " + text + " }"));
        } else if (element instanceof Aim) {
            Merging.into(element, Snippets.declaration(element, Phrases.keyword(element) + " " + text));
        } else if (!text.equals(Phrases.of(element))) {
            throw new EditRefusal(Declarations.onlyAsText(element));
        }
    }

    /** Replaces what follows the name, the range and the description. */
    static void define(NamedElement element, String definition) {
        String text = Phrases.name(element) + " " + definition;
        NamedElement parsed;
        if (element instanceof SystemModel) {
            throw new EditRefusal(
                    "A system has a name and a description in double quotes. Put a name with spaces in backquotes.");
        } else if (element instanceof Initiator initiator && definition.startsWith("rate ")) {
            initiator.setFrequency((Quantity)
                    Merging.kept(initiator.getFrequency(), quantity(element, definition.substring("rate ".length()))));
            return;
        } else if (element instanceof Subsystem subsystem && definition.startsWith("(")) {
            Subsystems.retype(subsystem, definition);
            return;
        } else if (element instanceof FormalValue formal) {
            Subsystems.setDefault(formal, definition);
            return;
        } else if (element instanceof Subsystem || element instanceof EventTree || element instanceof FormalPart) {
            throw new EditRefusal(
                    element instanceof FormalPart
                            ? "A shared part has only a name and a description. Each instance says which part it is."
                            : "That does not belong in the title of this " + Phrases.keyword(element)
                                    + ". What is inside it is changed in its own diagram.");
        } else if (element instanceof State) {
            parsed = state(element, text);
        } else {
            parsed = (NamedElement) Snippets.declaration(element, Phrases.keyword(element) + " " + text);
        }
        if (!Objects.equals(parsed.getName(), element.getName())
                || parsed.getDescription() != null
                || !Phrases.range(parsed).isEmpty()) {
            throw new EditRefusal("A description or a range has no place here.");
        } else if (parsed.eClass() != element.eClass()) {
            throw new EditRefusal("Only the text editor turns a block into an instance of a subsystem, or back.");
        }
        keepRecords(element, parsed);
        parsed.setDescription(element.getDescription());
        Merging.into(element, parsed);
    }

    static String name(String text) {
        String name = text.strip();
        if (name.startsWith("`")) {
            return title(name).getName();
        }
        return name;
    }

    /** What a profile has read stays, unless it names another file. */
    private static void keepRecords(NamedElement element, NamedElement parsed) {
        Profile typed = (Profile) EcoreUtil.getObjectByType(parsed.eContents(), MssPackage.Literals.PROFILE);
        Profile old = (Profile) EcoreUtil.getObjectByType(element.eContents(), MssPackage.Literals.PROFILE);
        if (typed != null && typed.getPath() != null) {
            boolean same = old != null && typed.getPath().equals(old.getPath());
            EcoreUtil.replace(typed, same ? EcoreUtil.copy(old) : Snippets.profile(element, typed.getPath()));
        }
    }

    /** Takes a name with or without a range. Unlike on a shape, a name with spaces needs no backquotes. */
    static void rename(NamedElement element, String text) {
        Matcher parts = TITLE.matcher(text);
        if (!text.contains("[")) {
            setName(element, name(text));
        } else if (parts.matches()
                && parts.group("description") == null
                && parts.group("definition").isEmpty()) {
            applyNamed(element, text);
        } else {
            throw new EditRefusal("Write an array as pump[4]. Put any other name with brackets in backquotes.");
        }
    }

    static State state(EObject context, String text) {
        StateSpace space = (StateSpace) behaviour(context, "{ state " + text + " }");
        return (State) Snippets.only(space.eContents());
    }

    static Row row(EObject context, String text) {
        String input =
                Phrases.of(Systems.enclosing(context, Table.class).getInputs().get(0));
        return Snippets.only(((Table) Snippets.expression(context, "table(" + input + ") { " + text + " }")).getRows());
    }

    /** A number or a formula. */
    static Quantity quantity(EObject context, String text) {
        return argument(context, "rate = ", text);
    }

    /** A rate, or its inverse after {@code mttf =}. */
    static Quantity rate(EObject context, String text) {
        return argument(context, text.matches("mttf\\s*=.*") ? "" : "rate = ", text);
    }

    private static Quantity argument(EObject context, String start, String text) {
        if (DECIMAL_COMMA.matcher(text).matches()) {
            throw new EditRefusal("'" + text + "' is no number. The decimal mark is a point.");
        }
        ExponentialLaw law = (ExponentialLaw) behaviour(context, "exponential(" + start + text + ")");
        return (Quantity) Snippets.only(law.eContents());
    }

    private static Behaviour behaviour(EObject context, String text) {
        String name = Declarations.freshName(context, "t");
        return ((ComponentType) Snippets.declaration(context, "type " + name + " " + text)).getBehaviour();
    }

    private static void applyNamed(NamedElement element, String text) {
        Matcher parts = TITLE.matcher(text);
        if (!parts.matches() || parts.group("definition").matches("(?!level |rate )[\\p{L}\\d _-]+")) {
            throw new EditRefusal(
                    "The text must be a name, or a name and a definition. Put a name with spaces in backquotes.");
        }
        if (parts.group("range") != null) {
            setRange(element, parts.group("range"));
        }
        if (!parts.group("definition").isEmpty()) {
            define(element, parts.group("definition"));
        }
        if (parts.group("description") != null) {
            String description = title("s " + parts.group("description")).getDescription();
            element.setDescription(description.isEmpty() ? null : description);
        }
        setName(element, name(parts.group("name")));
    }

    private static void setName(NamedElement element, String name) {
        try {
            Renames.apply(element, name);
        } catch (IllegalArgumentException hidesMeasure) {
            throw new EditRefusal(hidesMeasure.getMessage());
        }
    }

    /** Empty brackets end an array. The uses of a part come to mean all its elements, or the one again. */
    static void setRange(NamedElement element, String text) {
        if (!(element instanceof Repeatable array) || element instanceof FormalPart) {
            throw new EditRefusal("A " + Phrases.keyword(element) + " cannot be an array.");
        }
        SystemModel model = Declarations.model(element);
        ArrayRange range = text.isBlank()
                ? null
                : ((Component) Snippets.declaration(Scope.of(element), "component c[" + text + "] fixed(failure = 0)"))
                        .getArray();
        if ((range == null) != (array.getArray() == null)) {
            for (Setting use : EcoreUtil.UsageCrossReferencer.find(element, model)) {
                EObject user = use.getEObject();
                if (user instanceof PartReference || user instanceof Member) {
                    Mention.in(user).withEveryElement(range != null).putInto(user);
                } else if (user instanceof Step step
                        && (step.getIndex() == null || step.getIndex().getFirst() == null)) {
                    step.setIndex(range == null ? null : MssFactory.eINSTANCE.createIndex());
                }
            }
        }
        array.setArray((ArrayRange) Merging.kept(array.getArray(), range));
    }

    /** A new name, alone or before an equals sign, names the expression. */
    private static void applyExpression(Expression expression, String text) {
        Matcher parts = TITLE.matcher(text);
        if (parts.matches()
                && !(expression instanceof PartReference)
                && (parts.group("definition").isEmpty()
                        || parts.group("definition").startsWith("="))) {
            PartReference gap = Inputs.vacate(expression);
            gap.setPart(Declarations.name(gap, expression));
            applyNamed(gap.getPart(), text);
            return;
        }
        Object wanted = Merging.kept(expression, Snippets.expression(expression, text));
        if (!expression.eContainingFeature().getEType().isInstance(wanted)) {
            throw new EditRefusal("Only the name of a part can stand here.");
        } else if (wanted != expression) {
            EcoreUtil.replace(expression, (EObject) wanted);
        }
    }

    private static SystemModel title(String text) {
        SystemModel parsed = Snippets.parse("system ", text);
        if (!parsed.getDeclarations().isEmpty()) {
            throw new EditRefusal("The text must be one name.");
        }
        return parsed;
    }
}
