package org.cofault.report.diagram;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.BranchKind;
import org.cofault.model.mss.Chance;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.Transfer;
import org.cofault.model.query.EventPath;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.Numbers;

/** A stretch of line in the picture of an event tree, from a branch up to the next question or to the end. */
final class Twig {
    /** What a column asks. The part is null if it is about none. */
    record Question(String title, Part part) {}

    private static final int MOST_TRANSFERS_IN_A_ROW = 200;

    final String label;
    /** What comes next, with transfers followed. It is null at a gap or a cycle in a faulty model. */
    final Route route;

    final List<Twig> branches = new ArrayList<>();
    /** Where its question is asked, if it has branches. */
    int column;

    Twig(String label, Route next) {
        this.label = label;
        Route followed = next;
        for (int i = 0; followed instanceof Transfer transfer; i++) {
            followed = transfer.getTree() == null || i > MOST_TRANSFERS_IN_A_ROW
                    ? null
                    : transfer.getTree().getRoute();
        }
        route = followed;
    }

    Question question() {
        if (route instanceof Fork fork) {
            return fork.getTitle() == null
                    ? about(partOf(fork.getPart()))
                    : new Question(fork.getTitle(), commonPart(fork));
        }
        return route instanceof Given given ? about(partOf(given.getPart())) : new Question("Chance", null);
    }

    /** The twigs after its question, the best outcome first. There are none at an end. */
    List<Twig> outcomes() {
        if (route instanceof Given given) {
            return List.of(new Twig(given.isFailed() ? "fails" : "works", given.getNext()));
        }
        if (route instanceof Chance chance) {
            return List.of(new Twig(number(chance.getProbability()), chance.getNext()));
        }
        return route instanceof Fork fork
                ? fork.getBranches().stream()
                        .sorted(Comparator.comparingDouble(branch -> -merit(branch)))
                        .map(branch -> of(branch, commonPart(fork) != null))
                        .toList()
                : List.of();
    }

    Stream<Twig> withAllAfter() {
        return Stream.concat(Stream.of(this), branches.stream().flatMap(Twig::withAllAfter));
    }

    static String number(Quantity quantity) {
        return number(Systems.nominal(quantity));
    }

    private static String number(BigDecimal value) {
        return value == null ? "?" : Numbers.rounded(value.doubleValue());
    }

    /** A case takes in the condition or the chance that follows it, which then needs no column. */
    private static Twig of(Branch branch, boolean hasCondition) {
        if (branch.getKind() != BranchKind.CASE) {
            return new Twig(levels(branch), branch.getNext());
        }
        String name = Objects.requireNonNullElse(branch.getLabel(), "?");
        Route next = hasCondition && branch.getNext() instanceof Given given ? given.getNext() : branch.getNext();
        if (branch.getChance() != null || branch.isRest()) {
            boolean known = ((Fork) branch.eContainer())
                    .getBranches().stream()
                            .map(Branch::getChance)
                            .filter(Objects::nonNull)
                            .allMatch(chance -> Systems.nominal(chance) != null);
            return new Twig(name + " " + number(known ? EventPath.chanceOf(branch, Systems::nominal) : null), next);
        }
        return next instanceof Chance chance
                ? new Twig(name + " " + number(chance.getProbability()), chance.getNext())
                : new Twig(name, next);
    }

    private static String levels(Branch branch) {
        String least = branch.getLevel() == null ? "?" : Systems.text(branch.getLevel());
        if (branch.getKind() != BranchKind.RANGE) {
            return branch.getKind() == BranchKind.LEVEL
                    ? "= " + least
                    : branch.getKind().getLiteral();
        }
        if (branch.getBelow() == null) {
            return "≥ " + least;
        }
        return (branch.getLevel() == null ? "" : least + " to ") + "< " + Systems.text(branch.getBelow());
    }

    private static double merit(Branch branch) {
        return switch (branch.getKind()) {
            case WORKS -> Double.MAX_VALUE;
            case FAILS -> -1;
            case LEVEL, RANGE ->
                branch.getLevel() == null ? 0 : branch.getLevel().doubleValue();
            case CASE -> branch.getNext() instanceof Given given && given.isFailed() ? -1 : 0;
        };
    }

    /** The part that every case of a fork starts by asking about, or null. */
    private static Part commonPart(Fork fork) {
        List<Part> parts = fork.getBranches().stream()
                .map(branch -> branch.getNext() instanceof Given given ? partOf(given.getPart()) : null)
                .distinct()
                .toList();
        return parts.size() == 1 ? parts.get(0) : null;
    }

    private static Question about(Part part) {
        return new Question(Lettering.name(part), part);
    }

    private static Part partOf(PartReference reference) {
        return reference == null ? null : reference.getPart();
    }
}
