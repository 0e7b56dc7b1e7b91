package org.cofault.model.query;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.cofault.model.mss.Combination;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Logic;
import org.cofault.model.mss.Needs;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Priority;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.Supported;
import org.cofault.model.mss.Table;
import org.cofault.model.mss.Vote;
import org.cofault.model.mss.util.MssSwitch;
import org.eclipse.emf.ecore.EObject;

/** All that is known of each block and gate. Whatever differs by kind switches over this, without a default. */
public enum OperationKind {
    SERIES(Family.BLOCK),
    PARALLEL(Family.BLOCK),
    SUM(Family.BLOCK),
    NEEDS(Family.BLOCK),
    SUPPORTED(Family.BLOCK),
    TABLE(Family.BLOCK),
    NETWORK(Family.BLOCK),
    AND(Family.GATE),
    OR(Family.GATE),
    NOT(Family.GATE),
    XOR(Family.GATE),
    VOTE(Family.GATE),
    PAND(Family.DYNAMIC),
    POR(Family.DYNAMIC),
    COLDSPARE(Family.DYNAMIC),
    WARMSPARE(Family.DYNAMIC),
    HOTSPARE(Family.DYNAMIC);

    private enum Family {
        BLOCK,
        GATE,
        DYNAMIC
    }

    private static final MssSwitch<OperationKind> KINDS = new MssSwitch<>() {
        @Override
        public OperationKind caseCombination(Combination combination) {
            return valueOf(combination.getKind().name());
        }

        @Override
        public OperationKind caseNeeds(Needs needs) {
            return NEEDS;
        }

        @Override
        public OperationKind caseSupported(Supported supported) {
            return SUPPORTED;
        }

        @Override
        public OperationKind caseTable(Table table) {
            return TABLE;
        }

        @Override
        public OperationKind caseNetwork(Network network) {
            return NETWORK;
        }

        @Override
        public OperationKind caseLogic(Logic logic) {
            return valueOf(logic.getKind().name());
        }

        @Override
        public OperationKind caseVote(Vote vote) {
            return VOTE;
        }

        @Override
        public OperationKind casePriority(Priority priority) {
            return valueOf(priority.getKind().name());
        }

        @Override
        public OperationKind caseSpare(Spare spare) {
            return valueOf(spare.getKind().name() + "SPARE");
        }
    };

    private final Family family;

    OperationKind(Family family) {
        this.family = family;
    }

    /** For any expression but a name. */
    public static OperationKind of(Expression expression) {
        return Objects.requireNonNull(
                KINDS.doSwitch(expression), expression.eClass().getName());
    }

    /** Empty for a name, and for what is no expression. */
    public static Optional<OperationKind> find(EObject node) {
        return node instanceof Expression expression && !(node instanceof PartReference)
                ? Optional.of(of(expression))
                : Optional.empty();
    }

    /** Whether the node is an operation of a kind that passes the test. */
    public static boolean is(EObject node, Predicate<OperationKind> test) {
        return find(node).filter(test).isPresent();
    }

    /** How many inputs at level 0 put the expression there; empty if counting them does not tell. */
    public static OptionalInt failuresNeeded(Expression expression) {
        int count = Systems.operands(expression).size();
        return switch (of(expression)) {
            case SERIES, SUPPORTED, OR -> OptionalInt.of(1);
            case PARALLEL, SUM, AND -> OptionalInt.of(count);
            case NEEDS -> OptionalInt.of(count - ((Needs) expression).getK() + 1);
            case VOTE -> OptionalInt.of(((Vote) expression).getK());
            case TABLE, NETWORK, NOT, XOR, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE -> OptionalInt.empty();
        };
    }

    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it asks only which inputs are at level 0, and is itself at 0 or 1. */
    public boolean isGate() {
        return family != Family.BLOCK;
    }

    /** Whether the order of failures matters to it. */
    public boolean isDynamic() {
        return family == Family.DYNAMIC;
    }

    /** Whether it yields its k-th highest input, for some k. */
    public boolean picksByRank() {
        return switch (this) {
            case SERIES, PARALLEL, NEEDS -> true;
            case SUM, SUPPORTED, TABLE, NETWORK, AND, OR, NOT, XOR, VOTE, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE ->
                false;
        };
    }

    /** Whether it may rise when an input falls. */
    public boolean mayRise() {
        return switch (this) {
            case TABLE, NOT, XOR -> true;
            case SERIES,
                    PARALLEL,
                    SUM,
                    NEEDS,
                    SUPPORTED,
                    NETWORK,
                    AND,
                    OR,
                    VOTE,
                    PAND,
                    POR,
                    COLDSPARE,
                    WARMSPARE,
                    HOTSPARE -> false;
        };
    }

    /** Whether it has a time of failure, so that it may stand below a dynamic gate. */
    public boolean hasFailureTime() {
        return picksByRank() || this == SUPPORTED || isGate() && !mayRise();
    }
}
