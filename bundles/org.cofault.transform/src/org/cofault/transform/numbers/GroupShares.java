package org.cofault.transform.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.ParametricKind;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Split;
import org.cofault.model.mss.Testing;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.solver.util.Vectors;
import org.eclipse.emf.ecore.EObject;
import org.hipparchus.util.CombinatoricsUtils;

/** The events of a parametric group, and the share w(k) that each has in a member's total probability. */
public final class GroupShares {
    /** A place within a range at which a formula is not 0 or 1 by coincidence. */
    private static final double INSIDE = 1 / Math.E;

    private GroupShares() {}

    /** The share of one event that hits k members, at index k - 1. */
    public static double[] of(CcfGroup group, Valuation valuation) {
        int size = group.getMembers().size();
        Parametric model = (Parametric) group.getCause();
        List<Quantity> factors = model.getFactors();
        double[] shares = new double[size];
        if (valuation.localised() == group) {
            shares[0] = 1;
        } else if (model.getKind() == ParametricKind.BETA) {
            shares[0] = valuation.complement(factors.get(0));
            shares[size - 1] = valuation.of(factors.get(0));
        } else if (model.getKind() == ParametricKind.MGL) {
            double reached = 1;
            for (int k = 1; k <= size; k++) {
                shares[k - 1] = reached * (k < size ? valuation.complement(factors.get(k - 1)) : 1) / setsOf(size, k);
                reached *= k < size ? valuation.of(factors.get(k - 1)) : 0;
            }
        } else {
            boolean byOrder = model.getTesting() == Testing.NONSTAGGERED;
            Arrays.setAll(shares, i -> (byOrder ? i + 1 : 1) * valuation.of(factors.get(i)));
            double total = Vectors.sum(shares);
            boolean direct = model.getKind() == ParametricKind.PHI;
            Arrays.setAll(shares, i -> shares[i] / total / (direct ? 1 : setsOf(size, i + 1)));
        }
        return shares;
    }

    /** Whether the events of an order can occur at all, for some value of the parameters. */
    public static boolean hasEvents(CcfGroup group, int order) {
        Map<EObject, Double> inside = new HashMap<>();
        for (Quantity factor : ((Parametric) group.getCause()).getFactors()) {
            if (Trends.isUncertain(factor)) {
                inside.put(factor, INSIDE);
            }
            Trends.of(factor)
                    .keySet()
                    .forEach(parameter -> inside.put(
                            parameter,
                            parameter.getLower().doubleValue() * INSIDE
                                    + parameter.getUpper().doubleValue() * (1 - INSIDE)));
        }
        return of(group, new Valuation(inside, null))[order - 1] > 0;
    }

    /** The orders whose events can occur at all. */
    public static List<Integer> possibleOrders(CcfGroup group) {
        return orders(group).filter(order -> hasEvents(group, order)).boxed().toList();
    }

    /** The number of sets that {@link #events} lists. */
    public static double eventCount(CcfGroup group) {
        int size = group.getMembers().size();
        return orders(group)
                .mapToDouble(k -> CombinatoricsUtils.binomialCoefficientDouble(size, k))
                .sum();
    }

    /** The sets of members that have an event. Single members always do, since localising gives them all the share. */
    public static List<List<Part>> events(CcfGroup group) {
        List<List<Part>> events = new ArrayList<>();
        orders(group).forEach(order -> addSets(group.getMembers(), 0, order, new ArrayList<>(), events));
        return events;
    }

    public static String eventName(CcfGroup group, List<Part> members) {
        return members.stream().map(Part::getName).collect(Collectors.joining("+", group.getName() + "[", "]"));
    }

    /** The number of sets of k members that hold a given one. */
    public static double setsOf(int size, int k) {
        return CombinatoricsUtils.binomialCoefficientDouble(size - 1, k - 1);
    }

    public static Behaviour memberBehaviour(CcfGroup group) {
        return Systems.behaviour((Component) group.getMembers().get(0).getPart());
    }

    public static boolean splitsHazard(CcfGroup group) {
        Split split = ((Parametric) group.getCause()).getSplit();
        return split == Split.HAZARD
                || split == Split.RATE
                || split == Split.AUTOMATIC && Behaviours.changesWithTime(memberBehaviour(group));
    }

    private static IntStream orders(CcfGroup group) {
        int size = group.getMembers().size();
        boolean beta = ((Parametric) group.getCause()).getKind() == ParametricKind.BETA;
        return (beta ? IntStream.of(1, size) : IntStream.rangeClosed(1, size))
                .filter(k -> k == 1 || hasEvents(group, k));
    }

    private static void addSets(List<Member> members, int from, int order, List<Part> chosen, List<List<Part>> sets) {
        if (chosen.size() == order) {
            sets.add(List.copyOf(chosen));
            return;
        }
        for (int i = from; i + order - chosen.size() <= members.size(); i++) {
            chosen.add(members.get(i).getPart());
            addSets(members, i + 1, order, chosen, sets);
            chosen.remove(chosen.size() - 1);
        }
    }
}
