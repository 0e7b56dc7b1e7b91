package org.cofault.solver.interval;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.cofault.solver.dynamic.FaultTree;
import org.cofault.solver.dynamic.FaultTree.Element;
import org.cofault.solver.dynamic.FaultTree.Kind;
import org.cofault.solver.dynamic.FaultTree.Wait;
import org.cofault.solver.dynamic.NoFormException;
import org.cofault.solver.time.Lifetime;

/** The links of a tree, and what among them a discrete-time network cannot hold. */
public final class Limitations {
    private final FaultTree tree;
    private final int[] uses;
    private final Map<Integer, List<Integer>> dependencies = new HashMap<>();
    private final Map<Integer, List<Integer>> claimants = new HashMap<>();

    public Limitations(FaultTree tree) {
        this.tree = tree;
        uses = new int[tree.size()];
        for (int gate = 0; gate < tree.size(); gate++) {
            for (int input : tree.get(gate).inputs()) {
                uses[input]++;
                if (tree.get(gate).kind() == Kind.SPARE) {
                    claimants.computeIfAbsent(input, key -> new ArrayList<>()).add(gate);
                }
            }
        }
        for (int i = 0; i < tree.dependencies().size(); i++) {
            FaultTree.Dependency link = tree.dependencies().get(i);
            uses[link.trigger()]++;
            dependencies
                    .computeIfAbsent(link.dependent(), key -> new ArrayList<>())
                    .add(i);
        }
    }

    /** The waits that make a difference to an element. */
    public static List<Wait> slowing(Element element) {
        return element.lifetime() instanceof Lifetime.AtStart
                ? List.of()
                : element.waits().stream().filter(wait -> wait.share() < 1).toList();
    }

    public int uses(int element) {
        return uses[element];
    }

    public List<Integer> dependenciesOn(int element) {
        return dependencies.getOrDefault(element, List.of());
    }

    public int claimant(int spare) {
        return claimants.get(spare).get(0);
    }

    void check(int[] watched, boolean strict) {
        if (!tree.restrictions().isEmpty()) {
            throw new NoFormException(
                    "it is in a sequence or an exclusion",
                    tree.restrictions().get(0).members().get(0));
        }
        for (int e = 0; e < tree.size(); e++) {
            Element element = tree.get(e);
            if (claimants.getOrDefault(e, List.of()).size() > 1) {
                throw new NoFormException("it is a spare that several gates share", e);
            }
            if (slowing(element).stream().map(Wait::share).distinct().count() > 1) {
                throw new NoFormException("it waits in nested spares at different rates", e);
            }
        }
        for (int e = 0; e < tree.size(); e++) {
            Element element = tree.get(e);
            if (element.kind() == Kind.BASIC && upstream(causes(e, true), true).get(e)) {
                throw new NoFormException("it lies on a loop of dependencies", e);
            }
            if (!strict && (element.kind() == Kind.PAND || element.kind() == Kind.POR) && canTie(element)) {
                throw new NoFormException("one cause can fail several of its inputs at the same moment", e);
            }
            if ((element.kind() == Kind.PAND || element.kind() == Kind.POR) && takesTurnsAtStart(element)) {
                throw new NoFormException("a dependency can fail one of its inputs just after another at time 0", e);
            }
            int own = e;
            boolean shown = Arrays.stream(watched).anyMatch(other -> other == own);
            if ((shown || uses[e] > 1) && sparePassedOver(e).isPresent()) {
                throw new NoFormException("it is used outside a spare that can fail, and stay asleep, without it", e);
            }
        }
    }

    /**
     * A spare around the element that can fail before it is claimed and so never wake what is in it. The network wakes
     * it all the same, which makes no difference to anything above the spare.
     */
    OptionalInt sparePassedOver(int element) {
        BitSet below = new BitSet();
        below.set(element);
        for (int e = element; e >= 0; e = below.previousSetBit(e - 1)) {
            tree.get(e).inputs().forEach(below::set);
            for (Wait wait : slowing(tree.get(e))) {
                if (wait.spare() > element && isAbove(wait.spare(), element) && failsAsleepWithout(wait.spare(), e)) {
                    return OptionalInt.of(wait.spare());
                }
            }
        }
        return OptionalInt.empty();
    }

    private boolean isAbove(int gate, int element) {
        return upstream(List.of(gate), false).get(element);
    }

    private boolean failsAsleepWithout(int spare, int basic) {
        boolean[] fails = new boolean[spare + 1];
        for (int e = 0; e <= spare; e++) {
            Element own = tree.get(e);
            long failing = own.inputs().stream().filter(input -> fails[input]).count();
            fails[e] = switch (own.kind()) {
                case BASIC ->
                    e != basic
                            && (!dependenciesOn(e).isEmpty()
                                    || slowing(own).stream()
                                            .noneMatch(wait -> wait.spare() == spare && wait.share() == 0));
                case VOTE -> failing >= own.k();
                case POR -> fails[own.inputs().get(0)];
                case PAND, SPARE -> failing == own.inputs().size();
            };
        }
        return fails[spare];
    }

    /** Weighing two failures in one interval by their order is right only if they are never simultaneous. */
    private boolean canTie(Element gate) {
        BitSet seen = new BitSet();
        for (int input : gate.inputs()) {
            BitSet own = upstream(List.of(input), false);
            if (own.intersects(seen)) {
                return true;
            }
            seen.or(own);
        }
        return false;
    }

    /** The network has one state for time 0, in which it cannot tell a dependent from what came before it. */
    private boolean takesTurnsAtStart(Element gate) {
        BitSet below = upstream(gate.inputs(), false);
        return gate.inputs().stream().filter(this::mayFailAtStart).count() > 1
                && tree.dependencies().stream()
                        .anyMatch(link -> below.get(link.dependent()) && mayFailAtStart(link.trigger()));
    }

    private boolean mayFailAtStart(int element) {
        return upstream(List.of(element), false).stream()
                .anyMatch(e -> tree.get(e).lifetime() instanceof Lifetime.AtStart start && start.probability() > 0);
    }

    private BitSet upstream(List<Integer> starts, boolean throughClaims) {
        BitSet found = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(starts);
        while (!open.isEmpty()) {
            int element = open.remove();
            if (!found.get(element)) {
                found.set(element);
                open.addAll(causes(element, throughClaims));
            }
        }
        return found;
    }

    private List<Integer> causes(int element, boolean throughClaims) {
        List<Integer> causes = new ArrayList<>(tree.get(element).inputs());
        dependenciesOn(element)
                .forEach(i -> causes.add(tree.dependencies().get(i).trigger()));
        for (Wait wait : throughClaims ? slowing(tree.get(element)) : List.<Wait>of()) {
            List<Integer> inputs = tree.get(claimant(wait.spare())).inputs();
            causes.addAll(inputs.subList(0, inputs.indexOf(wait.spare())));
        }
        return causes;
    }
}
