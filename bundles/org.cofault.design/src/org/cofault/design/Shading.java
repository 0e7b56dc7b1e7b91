package org.cofault.design;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.cofault.design.shapes.Mention;
import org.cofault.design.shapes.Outline;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/** The Fussell-Vesely importance that the shapes of one model show. */
public final class Shading {
    /** The layer that shows it. A diagram without one always does. */
    public static final String LAYER = "Results";

    private static final List<Double> STEPS_FROM = List.of(0.01, 0.05, 0.2, 0.5);

    private final Map<String, Double> byPath;
    private final Map<EObject, Shade> byComponent = new HashMap<>();

    /** @param highest whether the shape stands for several components, of which this is the most important */
    public record Shade(double importance, boolean highest) {
        /** From 0 to 4 as importance grows, in the steps of the report. */
        public int step() {
            return (int) STEPS_FROM.stream().filter(from -> importance >= from).count();
        }

        public String label() {
            return String.format(Locale.ROOT, "FV %s%.3g%%", highest ? "≤ " : "", 100 * importance);
        }
    }

    /** @param byPath from 0 to 1, by full path */
    public Shading(SystemModel model, Map<String, Double> byPath) {
        this.byPath = new HashMap<>(byPath);
        this.byPath.values().removeIf(value -> !Double.isFinite(value));
        ModelPaths paths = new ModelPaths(model);
        this.byPath.forEach((path, value) -> {
            List<NamedElement> steps = paths.follow(path);
            if (!steps.isEmpty() && steps.get(steps.size() - 1) instanceof Component component) {
                byComponent.merge(
                        component,
                        new Shade(value, false),
                        (one, other) -> new Shade(Math.max(one.importance, other.importance), true));
            }
        });
    }

    /** For an array, or a component of a subsystem, the highest of all that it stands for. */
    public Optional<Shade> of(EObject shape) {
        if (shape instanceof PartReference use
                && Outline.partOf(use) != null
                && !Mention.in(use).isWhole()) {
            // Within a subsystem, a path means another part in each instance.
            return Optional.ofNullable(
                            Systems.enclosing(use, Subsystem.class) == null
                                    ? byPath.get(Mention.in(use).text())
                                    : null)
                    .map(value -> new Shade(value, false));
        }
        return Optional.ofNullable(byComponent.get(Outline.partOf(shape)));
    }
}
