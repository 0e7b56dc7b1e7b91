package org.cofault.exchange.openpsa;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.cofault.exchange.common.Obstacles;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Vote;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.Wording;

/**
 * Writes the formula for an expression being at level 0. It keeps to what strict readers accept: a connective has two
 * inputs or more, names none twice, and is an {@code atleast} only where neither {@code and} nor {@code or} will do.
 *
 * @param events gives the reference to a part
 * @param aliases defines a gate with the given formula, and gives the reference to it
 */
record FormulaWriter(Function<Part, Tag> events, Function<Tag, Tag> aliases, Obstacles obstacles) {
    Tag write(Expression expression) {
        if (expression instanceof PartReference reference) {
            return events.apply(reference.getPart());
        }
        List<Tag> inputs = Systems.operands(expression).stream().map(this::write).toList();
        if (expression instanceof Vote vote) {
            return atLeast(vote.getK(), inputs);
        } else if (expression instanceof Needs needs) {
            return atLeast(inputs.size() - needs.getK() + 1, inputs);
        }
        String kind = Wording.kind(expression);
        return switch (kind) {
            case "and", "parallel", "sum" -> joined("and", inputs);
            case "or", "series" -> joined("or", inputs);
            case "not", "xor" -> new Tag(kind).addAll(distinct(inputs));
            default -> {
                obstacles.add(expression, "uses '" + kind + "'");
                yield new Tag(kind);
            }
        };
    }

    /** An {@code and} or an {@code or}, where a repeated input adds nothing. */
    static Tag joined(String connective, List<Tag> inputs) {
        Set<String> seen = new HashSet<>();
        List<Tag> kept = inputs.stream().filter(input -> input.target() == null || seen.add(input.target())).toList();
        return kept.size() == 1 ? kept.get(0) : new Tag(connective).addAll(kept);
    }

    private Tag atLeast(int count, List<Tag> inputs) {
        if (count == 1 || count == inputs.size()) {
            return joined(count == 1 ? "or" : "and", inputs);
        }
        return new Tag("atleast").with("min", count).addAll(distinct(inputs));
    }

    private List<Tag> distinct(List<Tag> inputs) {
        Set<String> seen = new HashSet<>();
        return inputs.stream()
                .map(input -> input.target() == null || seen.add(input.target()) ? input : aliases.apply(input))
                .toList();
    }
}
