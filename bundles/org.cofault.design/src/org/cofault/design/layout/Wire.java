package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.emf.ecore.EObject;

/** An edge to be routed. Its points are relative to the corner of its source, and the ends lie on the two shapes. */
final class Wire {
    final EObject view;
    final String mapping;
    final String label;
    final Box from;
    final Box to;
    final List<KVector> points = new ArrayList<>();

    /** Whether it is no part of the structure, and was led around the shapes. */
    boolean detour;

    /** Whether it is an input that passes other shapes on its way to the gate. */
    boolean hanging;

    Wire(EObject view, String mapping, String label, Box from, Box to) {
        this.view = view;
        this.mapping = mapping;
        this.label = label;
        this.from = from;
        this.to = to;
    }

    /** The points in the coordinates of the diagram. */
    List<KVector> course() {
        return points.stream()
                .map(point -> point.clone().add(from.left(), from.top()))
                .toList();
    }

    /** Whether the piece half way along, which bears the label, is upright. */
    boolean isUprightAtMiddle() {
        double left =
                IntStream.range(1, points.size()).mapToDouble(this::length).sum() / 2;
        int piece = 1;
        while (piece + 1 < points.size() && left > length(piece)) {
            left -= length(piece++);
        }
        return points.get(piece).x == points.get(piece - 1).x;
    }

    private double length(int piece) {
        return points.get(piece).distance(points.get(piece - 1));
    }

    /** Appends a point in the coordinates of the diagram. */
    Wire through(double x, double y) {
        points.add(new KVector(x - from.left(), y - from.top()));
        return this;
    }

    /** Appends a point of a box, given as shares of its width and height. */
    Wire at(Box box, double across, double down) {
        return through(box.left() + across * box.width, box.top() + down * box.height);
    }
}
