package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.emf.ecore.EObject;

/** A shape to be placed, or the diagram that holds them. Its position is relative to its parent's corner. */
final class Box {
    final EObject view;
    final Box parent;
    final String mapping;
    final String label;
    final EObject element;
    final List<Box> children = new ArrayList<>();
    final List<Wire> outgoing = new ArrayList<>();
    final List<Wire> incoming = new ArrayList<>();

    double x;
    double y;
    double width;
    double height;

    Box(EObject view, Box parent, String mapping, String label, EObject element) {
        this.view = view;
        this.parent = parent;
        this.mapping = mapping;
        this.label = label;
        this.element = element;
    }

    boolean is(String... mappings) {
        return List.of(mappings).contains(mapping);
    }

    /** Whether it is a line of a list, which has no place of its own. */
    boolean isLine() {
        return parent != null && parent.is("System", "Rows");
    }

    /** This box and all within it. */
    Stream<Box> all() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Box::all));
    }

    double left() {
        return parent == null ? x : x + parent.left();
    }

    double top() {
        return parent == null ? y : y + parent.top();
    }

    double centre() {
        return left() + width / 2;
    }

    /** A fresh rectangle in the coordinates of the diagram. */
    ElkRectangle area() {
        return new ElkRectangle(left(), top(), width, height);
    }

    Stream<Wire> wires() {
        return Stream.concat(outgoing.stream(), incoming.stream());
    }

    Stream<Box> neighbours() {
        return Stream.concat(
                outgoing.stream().map(wire -> wire.to), incoming.stream().map(wire -> wire.from));
    }
}
