package org.cofault.report.diagram;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Result;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.Measured;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Top;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Systems;
import org.cofault.report.internal.ResultWords;
import org.eclipse.emf.ecore.EObject;

/** Pictures of event trees. A large tree is cut off, and says how many paths each loose end stands for. */
public final class EventTrees {
    private static final int MOST_ROWS_OF_ONE = 80;
    private static final int MOST_ROWS = 240;
    private static final int ROWS_OF_A_HEADING = 4;
    private static final double GAP = 26;

    private EventTrees() {}

    /**
     * The tree of each initiator, one under the other. The model may have errors.
     *
     * @param results of this very model, or empty; the frequencies among them are shown for their last time
     */
    public static Scene of(SystemInstance model, List<Result> results) {
        return of(model, Systems.declared(model, Initiator.class), results);
    }

    /** Like {@link #of(SystemInstance, List)}, for some of the model's initiators. */
    public static Scene of(SystemInstance model, List<Initiator> initiators, List<Result> results) {
        Map<String, Result> frequencies = results.stream()
                .filter(result -> result.measure() == Measure.FREQUENCY
                        && result.subject().kind() == Result.Kind.SEQUENCE)
                .collect(Collectors.toMap(
                        result -> result.subject().name(), result -> result, (earlier, later) -> later));
        Drawing content = new Drawing();
        boolean cutOff = false;
        int drawn = 0;
        for (int rows = 0; drawn < initiators.size() && rows < MOST_ROWS; drawn++) {
            Initiator initiator = initiators.get(drawn);
            EventTreeDiagram diagram = new EventTreeDiagram(initiator, frequencies, MOST_ROWS_OF_ONE);
            Drawing tree = diagram.draw();
            double y = drawn == 0 ? 0 : content.height() + GAP;
            if (initiator.getDescription() != null) {
                content.text(0, y + 11, initiator.getDescription(), 12, Colour.MUTED, tree.width());
                y += 18;
            }
            content.place(tree, 0, y);
            cutOff |= diagram.isCutOff();
            rows += diagram.rows() + ROWS_OF_A_HEADING;
        }
        Legend legend = new Legend(content.width());
        legend.note(
                initiators.isEmpty() ? "The model has no initiator." : "A dot marks a question that the path asks.");
        String when = frequencies.values().stream()
                .findAny()
                .map(ResultWords::circumstances)
                .orElse("");
        if (!when.isEmpty()) {
            legend.note("The frequencies are those" + when + ".");
        }
        if (hasUnits(model)) {
            legend.note("Rates and frequencies are per hour.");
        }
        if (cutOff) {
            legend.note("A dashed line stands for paths that there is no room to draw.");
        }
        if (drawn < initiators.size()) {
            legend.note("Not drawn: "
                    + Legend.listed(
                            initiators.stream().skip(drawn).map(Lettering::name).toList()) + ".");
        }
        return legend.under(Diagrams.withMargin(content), Diagrams.MARGIN);
    }

    /** All that there is to see of a model: its structure, its event trees, or the one above the other. */
    public static Scene withStructure(SystemInstance model, Map<String, Double> shading, List<Result> results) {
        if (Systems.declared(model, Initiator.class).isEmpty()) {
            return Diagrams.structure(model, shading);
        }
        Scene trees = of(model, results);
        if (Systems.declared(model, Top.class).isEmpty()) {
            return trees;
        }
        Scene structure = Diagrams.structure(model, shading);
        return Drawing.of(structure)
                .place(Drawing.of(trees), 0, structure.height())
                .scene();
    }

    private static boolean hasUnits(SystemInstance model) {
        return model.getSource() != null
                && Systems.files(model.getSource()).stream().anyMatch(file -> {
                    Iterable<EObject> contents = file::eAllContents;
                    return StreamSupport.stream(contents.spliterator(), false)
                            .anyMatch(element -> element instanceof Measured
                                    || element instanceof ParameterReference name
                                            && name.getParameter() instanceof Unit);
                });
    }
}
