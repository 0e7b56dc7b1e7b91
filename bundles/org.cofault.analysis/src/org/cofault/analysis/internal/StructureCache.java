package org.cofault.analysis.internal;

import java.lang.ref.Reference;
import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.cofault.solver.operator.NoMatchingRowException;
import org.cofault.transform.lowering.SolverModel;

/**
 * What has been derived and compiled for one instance. None of it holds a probability, so it serves every time and
 * parameter value. Java may drop any of it when memory runs short. It is for one run at a time.
 */
public final class StructureCache {
    private final Map<List<Object>, Reference<Entry>> entries = new HashMap<>();
    private final AtomicLong compilations;

    public StructureCache(AtomicLong compilations) {
        this.compilations = compilations;
    }

    /** The key must hold all that the derivation depends on, besides the instance. */
    public synchronized Entry derived(List<Object> key, Supplier<SolverModel> derivation) {
        Entry entry = entries.containsKey(key) ? entries.get(key).get() : null;
        if (entry == null) {
            entry = new Entry(derivation.get());
            entries.put(key, new SoftReference<>(entry));
        }
        return entry;
    }

    /** A derived model with its compilations. */
    public final class Entry {
        private final SolverModel model;
        private final Map<List<Object>, Supplier<Object>> compiled = new HashMap<>();

        private Entry(SolverModel model) {
            this.model = model;
        }

        public SolverModel model() {
            return model;
        }

        /** A table without a row fails for good. What was past a limit is tried again, perhaps with more memory. */
        public synchronized <T> T compiled(Class<T> kind, List<Object> key, Supplier<T> compiler) {
            return kind.cast(compiled.computeIfAbsent(List.of(kind, key), absent -> outcome(compiler))
                    .get());
        }

        private Supplier<Object> outcome(Supplier<?> compiler) {
            compilations.incrementAndGet();
            try {
                Object result = compiler.get();
                return () -> result;
            } catch (NoMatchingRowException uncovered) {
                return () -> {
                    throw uncovered;
                };
            }
        }
    }
}
