package org.cofault.dsl.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Where each element and each value starts in a text. It takes a small part of the memory of a node model. */
public final class Offsets {
    /** Most runs ask for a place or two, which is not worth an index. */
    private static final int MOST_SEARCHES = 10;

    private final List<EObject> owners = new ArrayList<>();
    private final List<EStructuralFeature> features = new ArrayList<>();
    private int[] offsets = new int[64];
    private final Map<List<Object>, int[]> found = new HashMap<>();
    private Map<EObject, List<Integer>> entries;

    /** The feature is null for the start of the element itself. */
    void add(EObject owner, EStructuralFeature feature, int offset) {
        if (owners.size() == offsets.length) {
            offsets = Arrays.copyOf(offsets, offsets.length * 3 / 2);
        }
        offsets[owners.size()] = offset;
        owners.add(owner);
        features.add(feature);
    }

    /** The start of a value, else of the element or its nearest container, else of the text. */
    public synchronized int of(EObject element, EStructuralFeature feature, int index) {
        if (element == null) {
            return 0;
        }
        int[] starts = found.computeIfAbsent(Arrays.asList(element, feature), key -> entriesOf(element)
                .filter(entry -> features.get(entry) == feature)
                .map(entry -> offsets[entry])
                .toArray());
        return index < starts.length
                ? starts[index]
                : of(feature == null && index == 0 ? element.eContainer() : element, null, 0);
    }

    private IntStream entriesOf(EObject element) {
        if (found.size() < MOST_SEARCHES) {
            return IntStream.range(0, owners.size()).filter(entry -> owners.get(entry) == element);
        }
        if (entries == null) {
            entries = new IdentityHashMap<>();
            for (int entry = 0; entry < owners.size(); entry++) {
                entries.computeIfAbsent(owners.get(entry), owner -> new ArrayList<>(2))
                        .add(entry);
            }
        }
        return entries.getOrDefault(element, List.of()).stream().mapToInt(Integer::intValue);
    }
}
