package org.cofault.analysis.internal.uncertainty;

import java.util.AbstractMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.solver.util.Vectors;
import org.eclipse.emf.ecore.EObject;

/** The values of one draw. All draws share one index, so that a draw costs an array and no table of its own. */
final class DrawnValues extends AbstractMap<EObject, Double> {
    private final Map<EObject, Integer> slots;
    /** NaN where the draw gives none. */
    private final double[] values;

    DrawnValues(Map<EObject, Integer> slots) {
        this.slots = slots;
        values = Vectors.filled(slots.size(), Double.NaN);
    }

    double at(int slot) {
        return values[slot];
    }

    void set(int slot, double value) {
        values[slot] = value;
    }

    @Override
    public Double put(EObject key, Double value) {
        Double old = get(key);
        values[slots.get(key)] = value;
        return old;
    }

    @Override
    public Double get(Object key) {
        Integer slot = slots.get(key);
        return slot == null || Double.isNaN(values[slot]) ? null : values[slot];
    }

    @Override
    public boolean containsKey(Object key) {
        return get(key) != null;
    }

    @Override
    public Set<Map.Entry<EObject, Double>> entrySet() {
        return slots.keySet().stream()
                .filter(this::containsKey)
                .map(key -> Map.entry(key, get(key)))
                .collect(Collectors.toSet());
    }
}
