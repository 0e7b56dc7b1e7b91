package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.RestrictionKind;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Systems;
import org.cofault.transform.bn.BayesianNetwork;

/**
 * Pictures of a model. Each aims at one page: a large model is folded, and the picture says how much is left out. The
 * same input gives the same scene. No fonts or display are needed.
 */
public final class Diagrams {
    static final double MARGIN = 16;

    private Diagrams() {}

    /**
     * Block diagrams and fault trees with common causes and propagations. The model may have errors.
     *
     * @param shading the Fussell-Vesely importance of parts by name, from 0 to 1; may be empty
     */
    public static Scene structure(SystemInstance model, Map<String, Double> shading) {
        return structure(model, shading, () -> false);
    }

    /**
     * Like {@link #structure(SystemInstance, Map)}.
     *
     * @throws CancellationException soon after {@code cancelled} turns true
     */
    public static Scene structure(SystemInstance model, Map<String, Double> shading, BooleanSupplier cancelled) {
        Cancellation cancellation = new Cancellation(cancelled);
        cancellation.check();
        Part top = Systems.declared(model, Top.class).stream()
                .map(Top::getPart)
                .filter(part -> part != null && !part.eIsProxy())
                .findFirst()
                .orElse(null);
        ImportanceColours shades = new ImportanceColours(shading);
        ShownParts outline = new ShownParts(model, top, shades, cancellation);
        Captions captions = new Captions(model, outline, shades);
        Panels panels = new Panels(captions, cancellation);
        List<Drawing> pictures = new ArrayList<>();
        outline.roots.forEach(root -> pictures.addAll(panels.draw(
                root, outline.demand != null && root.declaration == outline.demand ? "Demand" : heading(root, top))));
        if (!outline.unused.isEmpty()) {
            pictures.add(panels.boxes("Outside the structure", outline.unused));
        }
        if (!outline.notable.isEmpty()) {
            pictures.add(panels.boxes("Most important of the components folded away", outline.notable));
        }
        Drawing content = Drawing.flowed(pictures, 36, 24, Panels.WIDTH);
        Drawing sheet = withMargin(content);
        Legend legend = new Legend(content.width());
        captions.explain(legend);
        panels.explain(legend);
        Propagations.draw(model, outline, sheet, legend, cancellation);
        outline.omissions().ifPresent(legend::note);
        if (top == null) {
            legend.note(whyNoTop(model.getSource()));
        }
        return legend.under(sheet, MARGIN);
    }

    /** The nodes of a derived network and of its dynamic modules, those nearest to the top first. */
    public static Scene bayesianNetwork(BayesianNetwork network) {
        return bayesianNetwork(network, () -> false);
    }

    /**
     * Like {@link #bayesianNetwork(BayesianNetwork)}.
     *
     * @throws CancellationException soon after {@code cancelled} turns true
     */
    public static Scene bayesianNetwork(BayesianNetwork network, BooleanSupplier cancelled) {
        return new BayesianDiagram(network, new Cancellation(cancelled)).scene();
    }

    private static String whyNoTop(SystemModel written) {
        if (written instanceof Library) {
            return "A library has no structure of its own. Its subsystems are drawn where a system uses them.";
        }
        return written == null || Systems.declared(written, Top.class).isEmpty()
                ? "The model has no top."
                : "The top cannot be drawn until the errors of the model are mended.";
    }

    static Drawing withMargin(Drawing content) {
        return new Drawing()
                .place(content, MARGIN, MARGIN)
                .reach(content.width() + 2 * MARGIN, content.height() + 2 * MARGIN);
    }

    private static String heading(Item root, Part top) {
        if (root.declaration instanceof Restriction restriction) {
            return restriction.getKind() == RestrictionKind.SEQUENCE ? "Sequence" : "Exclusion";
        }
        if (root.declaration instanceof Dependency) {
            return "Dependency";
        }
        return top == null || root.declaration == top ? "" : "Not under the top";
    }
}
