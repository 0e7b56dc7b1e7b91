package org.cofault.design.edits;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cofault.design.shapes.Phrases;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.ExponentialLaw;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Transition;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Applies text typed over a label. It has the form that {@link Phrases#of} gives, or is just a new name. */
public final class Typing {
    private static final String NAME = "`(?:\\\\.|[^`\\\\])*+`|[^\\s`\"(){}=:,]++";
    private static final Pattern TITLE =
            Pattern.compile("(" + NAME + ")\\s*(\"(?:\\\\.|[^\"\\\\])*+\")?\\s*(.*)", Pattern.DOTALL);

    private Typing() {}

    public static void apply(EObject element, String typed) {
        String text = typed.strip();
        if (element instanceof NamedElement named) {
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
        } else {
            Merging.into(element, Snippets.declaration(element, "analysis { " + text + " }"));
        }
    }

    /** Replaces what follows the name and description. */
    static void define(NamedElement element, String definition) {
        String text = Phrases.name(element) + " " + definition;
        NamedElement parsed;
        if (element instanceof SystemModel) {
            throw new EditRefusal(
                    "A system has a name and a description in double quotes. Put a name with spaces in backquotes.");
        } else if (element instanceof State) {
            parsed = state(element, text);
        } else {
            parsed = (NamedElement) Snippets.declaration(element, Phrases.keyword(element) + " " + text);
        }
        if (!Objects.equals(parsed.getName(), element.getName()) || parsed.getDescription() != null) {
            throw new EditRefusal("A description has no place here.");
        }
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

    static State state(EObject context, String text) {
        StateSpace space = (StateSpace) behaviour(context, "{ state " + text + " }");
        return (State) Snippets.only(space.eContents());
    }

    static Row row(EObject context, String text) {
        Part any = Systems.declared(Declarations.model(context), Part.class).get(0);
        return Snippets.only(
                ((Table) Snippets.expression(context, "table(" + Phrases.name(any) + ") { " + text + " }")).getRows());
    }

    static Quantity quantity(EObject context, String text) {
        if (!text.matches(NAME)) {
            throw new EditRefusal(
                    "'" + text + "' is neither a number nor the name of a parameter. The decimal mark is a point.");
        }
        return ((ExponentialLaw) behaviour(context, "exponential(rate = " + text + ")")).getRate();
    }

    private static Behaviour behaviour(EObject context, String text) {
        String name = Declarations.freshName(context, "t");
        return ((ComponentType) Snippets.declaration(context, "type " + name + " " + text)).getBehaviour();
    }

    private static void applyNamed(NamedElement element, String text) {
        Matcher parts = TITLE.matcher(text);
        if (!parts.matches() || parts.group(3).matches("(?!level )[\\p{L}\\d _-]+")) {
            throw new EditRefusal(
                    "The text must be a name, or a name and a definition. Put a name with spaces in backquotes.");
        }
        if (!parts.group(3).isEmpty()) {
            define(element, parts.group(3));
        }
        if (parts.group(2) != null) {
            String description = title("s " + parts.group(2)).getDescription();
            element.setDescription(description.isEmpty() ? null : description);
        }
        element.setName(name(parts.group(1)));
    }

    /** A new name, alone or before an equals sign, names the expression. */
    private static void applyExpression(Expression expression, String text) {
        Matcher parts = TITLE.matcher(text);
        if (parts.matches()
                && !(expression instanceof PartReference)
                && (parts.group(3).isEmpty() || parts.group(3).startsWith("="))) {
            PartReference gap = Inputs.vacate(expression);
            gap.setPart(Declarations.name(gap, expression));
            applyNamed(gap.getPart(), text);
            return;
        }
        Object wanted = Merging.kept(expression, Snippets.expression(expression, text));
        if (wanted != expression) {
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
