package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.emf.ecore.EObject;

/** An edge to be routed. Its points are relative to the corner of its source, and the ends lie on the two shapes. */
final class Wire {
    final EObject view;
    final String mapping;
    final Box from;
    final Box to;
    final List<KVector> points = new ArrayList<>();

    Wire(EObject view, String mapping, Box from, Box to) {
        this.view = view;
        this.mapping = mapping;
        this.from = from;
        this.to = to;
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
