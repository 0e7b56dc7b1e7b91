package org.cofault.tests.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ExponentialLaw;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.Shock;
import org.cofault.model.mss.Split;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Testing;
import org.cofault.model.mss.WeibullLaw;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.hipparchus.util.CombinatoricsUtils;

/** The independent draws of a static model at one time, straight from the definitions. Outcome 0 is "occurred". */
final class Draws {
    /** A draw for a model element, with a word or an event's name where the element has several. */
    record Key(EObject element, String label) {}

    final Map<Key, double[]> weights = new LinkedHashMap<>();
    final Map<Component, List<Key>> eventsOn = new HashMap<>();
    private final double time;

    Draws(SystemModel model, double time, Predicate<NamedDeclaration> localised) {
        this.time = time;
        for (CcfGroup group : Systems.declared(model, CcfGroup.class)) {
            if (!localised.test(group) && group.getCause() instanceof Shock shock) {
                double chance = shock.getRate() == null
                        ? value(shock.getProbability())
                        : 1 - Math.exp(-value(shock.getRate()) * time);
                weights.put(new Key(group, group.getName()), binary(chance));
                group.getMembers().stream()
                        .filter(member -> member.getChance() != null)
                        .forEach(member -> weights.put(new Key(member, ""), binary(value(member.getChance()))));
            } else if (!localised.test(group)) {
                addEvents(group, (Parametric) group.getCause());
            }
        }
        for (Component component : Systems.declared(model, Component.class)) {
            if (eventsOn.containsKey(component)) {
                weights.put(new Key(component, "hit"), among(component, true));
                weights.put(new Key(component, "spared"), among(component, false));
            } else {
                weights.put(new Key(component, ""), states(component));
            }
        }
        model.eAllContents().forEachRemaining(element -> {
            if (element instanceof Row row && row.getOutcomes().size() > 1) {
                weights.put(
                        new Key(row, ""),
                        row.getOutcomes().stream()
                                .mapToDouble(outcome -> value(outcome.getProbability()))
                                .toArray());
            }
        });
    }

    static double[] levels(Component component) {
        return Systems.behaviour(component) instanceof StateSpace space
                ? space.getStates().stream()
                        .mapToDouble(state -> state.getLevel().doubleValue())
                        .toArray()
                : new double[] {
                    0, Systems.workingLevel((Law) Systems.behaviour(component)).doubleValue()
                };
    }

    private double[] states(Component component) {
        Behaviour behaviour = Systems.behaviour(component);
        if (behaviour instanceof StateSpace space) {
            double[] given = space.getStates().stream()
                    .mapToDouble(state -> state.isRest() ? 0 : value(state.getProbability()))
                    .toArray();
            double rest = 1 - Arrays.stream(given).sum();
            Arrays.setAll(given, i -> space.getStates().get(i).isRest() ? rest : given[i]);
            return given;
        }
        if (behaviour instanceof WeibullLaw law) {
            return binary(1 - Math.exp(-Math.pow(time / value(law.getScale()), value(law.getShape()))));
        }
        return binary(
                behaviour instanceof ExponentialLaw law
                        ? 1 - Math.exp(-value(law.getRate()) * time)
                        : value(((FixedLaw) behaviour).getFailure()));
    }

    private double total(Component component, boolean failed) {
        double[] states = states(component);
        double[] levels = levels(component);
        return IntStream.range(0, states.length)
                .filter(i -> levels[i] == 0 == failed)
                .mapToDouble(i -> states[i])
                .sum();
    }

    private double[] among(Component component, boolean failed) {
        double[] states = states(component);
        double[] levels = levels(component);
        Arrays.setAll(states, i -> levels[i] == 0 == failed ? states[i] / total(component, failed) : 0);
        return states;
    }

    private void addEvents(CcfGroup group, Parametric model) {
        List<Component> members = group.getMembers().stream()
                .map(member -> (Component) member.getPart())
                .toList();
        Behaviour behaviour = Systems.behaviour(members.get(0));
        boolean byHazard = model.getSplit() == Split.HAZARD
                || model.getSplit() == Split.AUTOMATIC && behaviour instanceof Law && !(behaviour instanceof FixedLaw);
        double total = total(members.get(0), true);
        for (int set = 1; set < 1 << members.size(); set++) {
            int bits = set;
            List<Component> hit = members.stream()
                    .filter(member -> (bits >> members.indexOf(member) & 1) == 1)
                    .toList();
            double share = share(model, members.size(), hit.size());
            if (share > 0) {
                Key key = new Key(
                        group,
                        hit.stream().map(Part::getName).collect(Collectors.joining("+", group.getName() + "[", "]")));
                weights.put(key, binary(byHazard ? 1 - Math.pow(1 - total, share) : share * total));
                hit.forEach(member -> eventsOn.computeIfAbsent(member, own -> new ArrayList<>())
                        .add(key));
            }
        }
    }

    private static double share(Parametric model, int size, int k) {
        double[] factors = model.getFactors().stream().mapToDouble(Draws::value).toArray();
        double sets = CombinatoricsUtils.binomialCoefficient(size - 1, k - 1);
        double weighted = IntStream.range(0, factors.length)
                .mapToDouble(i -> (i + 1) * factors[i])
                .sum();
        return switch (model.getKind()) {
            case BETA -> (k == 1 ? 1 - factors[0] : 0) + (k == size ? factors[0] : 0);
            case MGL ->
                Arrays.stream(factors, 0, k - 1).reduce(1, (a, b) -> a * b)
                        * (k == size ? 1 : 1 - factors[k - 1])
                        / sets;
            case ALPHA -> (model.getTesting() == Testing.STAGGERED ? 1 : k / weighted) * factors[k - 1] / sets;
            case PHI -> factors[k - 1];
        };
    }

    private static double[] binary(double chance) {
        return new double[] {chance, 1 - chance};
    }

    private static double value(Quantity quantity) {
        return Systems.nominal(quantity).doubleValue();
    }
}
