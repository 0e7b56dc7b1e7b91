package org.cofault.model.validation;

import static org.cofault.model.validation.Wording.described;
import static org.cofault.model.validation.Wording.number;
import static org.cofault.model.validation.Wording.quoted;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.BranchKind;
import org.cofault.model.mss.Chance;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.Transfer;
import org.cofault.model.query.Essence;
import org.cofault.model.query.Span;
import org.eclipse.emf.ecore.EObject;

/** Event trees end, and the branches of each fork fit it and keep apart. */
final class EventTreeRules {
    private static final int MOST_PATHS = 100_000;
    private static final int MOST_TRANSFERS_IN_A_ROW = 200;
    private static final BigDecimal ROUNDING = new BigDecimal("1e-6");

    /** The levels from one to below another, which is null for no end. A single level has both ends equal. */
    private record Levels(BigDecimal least, BigDecimal below) {
        boolean holds(BigDecimal level) {
            return least.compareTo(level) == 0
                    || least.compareTo(level) < 0 && (below == null || level.compareTo(below) < 0);
        }
    }

    private final Findings findings;
    private final Map<EventTree, Double> pathCounts = new HashMap<>();
    private final List<EventTree> open = new ArrayList<>();

    EventTreeRules(Findings findings) {
        this.findings = findings;
    }

    void check(Elements elements) {
        elements.of(Fork.class).forEach(this::checkFork);
        double paths = 0;
        for (Initiator initiator : elements.of(Initiator.class)) {
            paths += count(initiator, initiator);
            if (paths > MOST_PATHS) {
                findings.add(new Finding(
                                Severity.LIMIT,
                                Codes.TOO_MANY_PATHS,
                                "With this initiator, the event trees have more than " + MOST_PATHS + " paths.",
                                initiator)
                        .withAdvice(Advice.of("Leave out the branches that do not matter.")));
                return;
            }
        }
        for (EventTree tree : elements.of(EventTree.class)) {
            checkEnds(tree);
            if (!pathCounts.containsKey(tree)) {
                findings.warning(
                        Codes.UNUSED_TREE,
                        "No initiator leads to " + described(tree) + ".",
                        "Lead to it with 'then', or make it an initiator.",
                        tree);
            }
        }
    }

    private double count(EventTree tree, EObject entry) {
        if (open.contains(tree) || open.size() > MOST_TRANSFERS_IN_A_ROW) {
            String cycle = open.stream()
                    .skip(Math.max(0, open.indexOf(tree)))
                    .map(other -> other.getName() + " -> ")
                    .collect(Collectors.joining());
            findings.error(
                    open.contains(tree) ? Codes.CYCLE : Codes.NESTING_TOO_DEEP,
                    open.contains(tree)
                            ? "These event trees lead to each other without end: " + cycle + tree.getName() + "."
                            : "More than " + MOST_TRANSFERS_IN_A_ROW + " event trees lead to each other in a row.",
                    "End one of the paths in a sequence.",
                    entry);
            return 0;
        }
        if (!pathCounts.containsKey(tree)) {
            open.add(tree);
            double count = contents(tree, SequenceEnd.class).size();
            for (Transfer transfer : contents(tree, Transfer.class)) {
                count += transfer.getTree() == null ? 0 : count(transfer.getTree(), transfer);
            }
            open.remove(open.size() - 1);
            pathCounts.put(tree, count);
        }
        return pathCounts.get(tree);
    }

    private void checkEnds(EventTree tree) {
        Map<String, SequenceEnd> firsts = new HashMap<>();
        for (SequenceEnd end : contents(tree, SequenceEnd.class)) {
            SequenceEnd first = firsts.putIfAbsent(end.getName(), end);
            if (first != null
                    && !(Objects.equals(first.getEndState(), end.getEndState())
                            && Objects.equals(Essence.of(first.getConsequence()), Essence.of(end.getConsequence())))) {
                findings.error(
                        Codes.CONFLICTING_VALUES,
                        "The sequence " + quoted(end)
                                + " has another end state or consequence here than where it first ends.",
                        "Give the same at each of its ends, or name it differently.",
                        end);
            }
        }
    }

    private void checkFork(Fork fork) {
        List<Branch> fitting =
                fork.getBranches().stream().filter(branch -> fits(fork, branch)).toList();
        if (fitting.size() < fork.getBranches().size()) {
            return;
        }
        if (fork.getPart() == null) {
            checkChances(fork);
        }
        for (int i = 1; i < fitting.size(); i++) {
            Branch branch = fitting.get(i);
            if (fitting.subList(0, i).stream().anyMatch(earlier -> overlap(earlier, branch))) {
                findings.warning(
                        Codes.BRANCHES_OVERLAP,
                        "This branch overlaps an earlier one of its fork, so the same cases count in both.",
                        fork.getPart() == null
                                ? "Give each case its chance with 'at'."
                                : "Give each branch its own levels.",
                        branch);
            }
        }
    }

    private boolean fits(Fork fork, Branch branch) {
        boolean isCase = branch.getKind() == BranchKind.CASE;
        if (isCase != (fork.getPart() == null)) {
            findings.error(
                    Codes.WRONG_BRANCH,
                    isCase ? "A fork on a part has no cases." : "This fork asks about no part, so it has only cases.",
                    isCase
                            ? "Write 'works', 'fails' or levels, or give the fork a title in quotes."
                            : "Write 'case' and a name, or name a part after 'fork'.",
                    branch);
            return false;
        }
        boolean levelled = branch.getLevel() != null || branch.getBelow() != null;
        boolean complete =
                switch (branch.getKind()) {
                    case WORKS, FAILS -> !levelled;
                    case LEVEL -> branch.getLevel() != null && branch.getBelow() == null;
                    case RANGE -> levelled;
                    case CASE ->
                        !levelled && branch.getLabel() != null && !(branch.isRest() && branch.getChance() != null);
                };
        if (!complete || !isCase && (branch.getChance() != null || branch.isRest() || branch.getLabel() != null)) {
            findings.error(
                    Codes.WRONG_BRANCH,
                    "The values of this branch do not fit its kind, '" + branch.getKind() + "'.",
                    "Correct one or the other.",
                    branch);
            return false;
        }
        BigDecimal least = branch.getLevel() == null ? BigDecimal.ZERO : branch.getLevel();
        if (least.signum() < 0 || branch.getBelow() != null && branch.getBelow().compareTo(least) <= 0) {
            findings.error(
                    Codes.LEVEL_RANGE, "No level of 0 or more lies in this branch.", "Correct its levels.", branch);
            return false;
        }
        return true;
    }

    private static boolean overlap(Branch one, Branch other) {
        if (one.getKind() == BranchKind.CASE) {
            // Whether different conditions rule each other out shows only in the analysis.
            boolean conditions = one.getNext() instanceof Given given
                    && other.getNext() instanceof Given rival
                    && (given.getPart() == null
                            || rival.getPart() == null
                            || given.getPart().getPart() != rival.getPart().getPart()
                            || given.isFailed() != rival.isFailed()
                            || given.getNext() instanceof Given
                            || rival.getNext() instanceof Given);
            return !conditions && (isCertain(one) || isCertain(other));
        }
        if (one.getKind() == BranchKind.WORKS || other.getKind() == BranchKind.WORKS) {
            return reachesAboveZero(one) && reachesAboveZero(other);
        }
        return levels(one).holds(levels(other).least) || levels(other).holds(levels(one).least);
    }

    private static boolean isCertain(Branch branch) {
        return branch.getChance() == null && !branch.isRest() && !(branch.getNext() instanceof Chance);
    }

    private static boolean reachesAboveZero(Branch branch) {
        return branch.getKind() == BranchKind.WORKS
                || branch.getKind() == BranchKind.RANGE
                || branch.getKind() == BranchKind.LEVEL && branch.getLevel().signum() > 0;
    }

    private static Levels levels(Branch branch) {
        BigDecimal least = branch.getLevel() == null ? BigDecimal.ZERO : branch.getLevel();
        return new Levels(least, branch.getKind() == BranchKind.RANGE ? branch.getBelow() : least);
    }

    private void checkChances(Fork fork) {
        List<Branch> rests = fork.getBranches().stream().filter(Branch::isRest).toList();
        if (rests.size() > 1) {
            findings.error(
                    Codes.DUPLICATE_REST,
                    "An earlier case already takes the rest.",
                    "Give this one a number.",
                    rests.get(1));
            return;
        }
        List<Quantity> given = fork.getBranches().stream()
                .map(branch -> rests.isEmpty() ? statedChance(branch) : branch.getChance())
                .filter(Objects::nonNull)
                .toList();
        Span.ofProbabilities(given).ifPresent(spans -> {
            BigDecimal sum = Span.sum(spans, rests.isEmpty() ? Span::nominal : Span::upper);
            boolean tooMuch = sum.compareTo(BigDecimal.ONE.add(rests.isEmpty() ? ROUNDING : BigDecimal.ZERO)) > 0;
            if (tooMuch && !rests.isEmpty()) {
                findings.error(
                        Codes.NEGATIVE_REST,
                        "The other chances can sum to " + number(sum)
                                + ", which leaves less than nothing for this case.",
                        "Lower them.",
                        rests.get(0));
            } else if (tooMuch
                    || given.size() > 1
                            && given.size() == fork.getBranches().size()
                            && sum.compareTo(BigDecimal.ONE.subtract(ROUNDING)) < 0) {
                findings.warning(
                        Codes.BRANCHES_SUM,
                        "The chances of this fork sum to " + number(sum) + ", not 1.",
                        "Correct them, or let one case be 'at rest'.",
                        fork);
            }
        });
    }

    /** A lone 'chance' after a case says the same as 'at'. Null if the case has neither. */
    private static Quantity statedChance(Branch branch) {
        return branch.getChance() == null
                        && branch.getNext() instanceof Chance chance
                        && !(chance.getNext() instanceof Given || chance.getNext() instanceof Chance)
                ? chance.getProbability()
                : branch.getChance();
    }

    private static <T> List<T> contents(EventTree tree, Class<T> kind) {
        List<T> found = new ArrayList<>();
        tree.eAllContents().forEachRemaining(element -> {
            if (kind.isInstance(element)) {
                found.add(kind.cast(element));
            }
        });
        return found;
    }
}
