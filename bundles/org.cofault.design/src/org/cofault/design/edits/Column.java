package org.cofault.design.edits;

import java.util.Locale;
import java.util.Objects;
import org.cofault.design.shapes.Amounts;
import org.cofault.design.shapes.Phrases;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MeanTime;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Formulas;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** The editable columns of the component table, whose lines are components, types, states and parameters. */
public enum Column {
    NAME,
    DESCRIPTION,
    DEFINITION,
    LEVEL,
    PROBABILITY,
    RATE,
    DORMANCY,
    FAILS;

    /** A component of a type shows the type's values. */
    public String text(NamedElement line) {
        EObject holder = holder(line);
        EStructuralFeature feature = feature(holder);
        if (this == DEFINITION) {
            return holder instanceof StateSpace && !isTyped(line)
                    ? "states"
                    : line instanceof State ? "" : Phrases.definition(line).replaceFirst("^= ", "");
        } else if (this == NAME) {
            // A bracket in a bare name would pass for the start of a range.
            boolean bare = Phrases.range(line).isEmpty() && !line.getName().contains("[");
            return bare ? line.getName() : Phrases.name(line) + Phrases.range(line);
        } else if (feature == null) {
            return "";
        } else if (holder instanceof State state && this == PROBABILITY) {
            return Phrases.chance(state).replaceFirst("^probability ", "");
        } else if (holder instanceof State state && this == FAILS) {
            return Phrases.victims(state);
        } else if (holder instanceof State state && this == LEVEL) {
            return Phrases.level(state);
        } else if (holder instanceof Law law && this == LEVEL) {
            return Amounts.of(Systems.workingLevel(law), law.getLevelFormula());
        }
        Object value = holder.eGet(feature);
        if (value instanceof Quantity quantity) {
            return quantity instanceof MeanTime ? Phrases.argument(quantity) : Amounts.of(quantity);
        }
        return Objects.toString(value, "");
    }

    /** The values of a type are changed on its own line, where it is plain that they are shared. */
    public boolean isEditable(NamedElement line) {
        EObject holder = holder(line);
        return this == DEFINITION
                ? !(line instanceof State)
                : feature(holder) != null && (holder == line || !isTyped(line));
    }

    public void set(NamedElement line, String typed) {
        String text = typed.strip();
        EObject holder = holder(line);
        if (text.equals(text(line))) {
            return;
        } else if (!isEditable(line)) {
            throw new EditRefusal("This cell cannot be changed.");
        }
        switch (this) {
            case NAME -> Typing.rename(line, text);
            case DESCRIPTION -> line.setDescription(text.isEmpty() ? null : text);
            case DEFINITION ->
                Typing.define(line, line instanceof Parameter && !text.startsWith("~") ? "= " + text : text);
            case LEVEL -> setLevel(holder, Typing.quantity(line, text));
            case FAILS -> {
                State state = (State) line;
                Typing.define(state, stateText(state, Phrases.chance(state), text));
            }
            case RATE -> holder.eSet(feature(holder), text.isEmpty() ? null : Typing.rate(line, text));
            case PROBABILITY, DORMANCY -> {
                if (line instanceof State state) {
                    String chance = text.equals("initial") ? text : Phrases.after("probability", text);
                    Typing.define(state, stateText(state, chance, Phrases.victims(state)));
                } else {
                    holder.eSet(feature(holder), text.isEmpty() ? null : Typing.quantity(line, text));
                }
            }
            default -> throw new IllegalStateException(name());
        }
    }

    private static String stateText(State state, String chance, String victims) {
        return "level " + Phrases.level(state) + " " + chance + " " + Phrases.after("fails", victims);
    }

    private void setLevel(EObject holder, Quantity level) {
        EAttribute number = (EAttribute) feature(holder);
        holder.eSet(number, level instanceof Literal literal ? literal.getValue() : null);
        holder.eSet(Formulas.twinOf(number), level instanceof Literal ? null : level);
    }

    private static boolean isTyped(NamedElement line) {
        return line instanceof Component component && component.getType() != null;
    }

    private EObject holder(NamedElement line) {
        if (this == NAME || this == DESCRIPTION) {
            return line;
        }
        return line instanceof Component component
                ? Systems.behaviour(component)
                : line instanceof ComponentType type ? type.getBehaviour() : line;
    }

    private EStructuralFeature feature(EObject holder) {
        String name = this == FAILS
                ? "victims"
                : this == PROBABILITY && holder instanceof Law ? "failure" : name().toLowerCase(Locale.ROOT);
        return holder == null ? null : holder.eClass().getEStructuralFeature(name);
    }
}
