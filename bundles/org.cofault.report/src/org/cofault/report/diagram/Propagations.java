package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Systems;
import org.cofault.report.diagram.Scene.Hit;
import org.cofault.report.diagram.Scene.Point;

/** Draws an arrow from each component with a propagating state to each of its victims. */
final class Propagations {
    private static final int MOST_ARROWS = 16;

    private Propagations() {}

    static void draw(
            SystemInstance model, ShownParts outline, Drawing sheet, Legend legend, Cancellation cancellation) {
        Scene scene = sheet.scene();
        Map<String, Hit> places = new HashMap<>();
        scene.hits().forEach(hit -> places.putIfAbsent(hit.name(), hit));
        ArrowTolls tolls = new ArrowTolls(scene);
        int drawn = 0;
        List<String> undrawn = new ArrayList<>();
        for (Component component : Systems.declared(model, Component.class)) {
            for (Part victim : victims(component)) {
                cancellation.check();
                Hit from = places.get(component.getName());
                Hit to = places.get(victim.getName());
                if (from != null && to != null && from != to && drawn < MOST_ARROWS) {
                    List<Point> way = tolls.route(from, to);
                    sheet.arrow(way, Styles.PROPAGATION);
                    sheet.circle(way.get(0).x(), way.get(0).y(), 2.5, Styles.solid(Colour.PROPAGATION));
                    drawn++;
                } else if (from != null || !outline.shows(component) || !outline.shows(victim)) {
                    // What is shown and yet has no place is a copy, for which the first instance has the arrow.
                    undrawn.add(Lettering.name(component) + " → " + Lettering.name(victim));
                }
            }
        }
        if (drawn > 0) {
            legend.add(
                    new Drawing().arrow(Drawing.points(0, 7.5, 30, 7.5), Styles.PROPAGATION),
                    "A failure can propagate");
        }
        if (!undrawn.isEmpty()) {
            legend.note("Propagations not drawn: " + Legend.listed(undrawn) + ".");
        }
    }

    private static List<Part> victims(Component component) {
        return Systems.behaviour(component) instanceof StateSpace space
                ? space.getStates().stream()
                        .flatMap(state -> state.getVictims().stream())
                        .distinct()
                        .toList()
                : List.of();
    }
}
