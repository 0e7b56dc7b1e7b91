package org.cofault.exchange.common;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Gives added elements names that nothing else has. */
public final class FreshNames {
    private final Set<String> taken;
    private final Map<String, Integer> counts = new HashMap<>();

    public FreshNames(Collection<String> taken) {
        this.taken = new HashSet<>(taken);
    }

    /** The wanted name, with a number if it is taken. */
    public String claim(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + "_" + (counts.merge(wanted, 1, Integer::sum) + 1);
        }
        return name;
    }
}
