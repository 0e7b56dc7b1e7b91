package org.cofault.design.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/**
 * The structure of a system or a subsystem as a forest of shapes, which both diagrams draw.
 *
 * <p>A <em>slot</em> is an expression in the place of an input. Its <em>shape</em> is the part that it names, at the
 * first mention from the top down, and else the expression itself. So every part has exactly one shape, and a cycle in
 * the text does no harm.
 *
 * <p>A mention that picks elements or reaches inside is not the part, and keeps a shape of its own. So does one of an
 * imported part, which lies in a file that the diagram cannot save.
 */
public final class Outline {
    /** Below this depth a named part starts a tree of its own, since Sirius recurses along the nesting. */
    private static final int DEEPEST = 20;

    private final Map<Part, PartReference> homes = new HashMap<>();
    private final Set<EObject> shapes = new LinkedHashSet<>();
    private final List<EObject> roots = new ArrayList<>();
    private final List<Expression> slots = new ArrayList<>();
    private final Mention top;

    private Outline(EObject scope) {
        List<Part> parts = Scope.declared(scope, Part.class);
        Set<Part> used = new HashSet<>();
        parts.forEach(part -> Systems.references(part).stream()
                .filter(Outline::canBeHome)
                .forEach(reference -> used.add(reference.getPart())));
        top = Scope.declared(scope, Top.class).stream()
                .findFirst()
                .map(Mention::in)
                .orElse(new Mention(null, null));
        Stream.of(
                        Stream.ofNullable(top.part()).filter(parts::contains),
                        parts.stream().filter(part -> !used.contains(part)),
                        parts.stream())
                .flatMap(Function.identity())
                .forEachOrdered(part -> {
                    if (!shapes.contains(part)) {
                        roots.add(part);
                        visit(part, 0);
                    }
                });
    }

    public static Outline of(EObject element) {
        EObject scope = Scope.of(element);
        return Derived.at(scope, Outline.class, () -> new Outline(scope));
    }

    private void visit(EObject shape, int depth) {
        shapes.add(shape);
        for (Expression slot : slotsIn(shape)) {
            slots.add(slot);
            Part part = partOf(slot);
            if (canBeHome(slot) && !shapes.contains(part) && (depth < DEEPEST || part instanceof Component)) {
                homes.put(part, (PartReference) slot);
            }
            visit(shapeOf(slot), depth + 1);
        }
    }

    private static boolean canBeHome(Expression slot) {
        return partOf(slot) != null && !isImported(slot) && Mention.in(slot).isWhole();
    }

    /** Whether the shape names a part of another file. */
    public static boolean isImported(EObject shape) {
        Part part = partOf(shape);
        return part != null
                && part.eResource() != null
                && shape.eResource() != null
                && part.eResource() != shape.eResource();
    }

    public List<EObject> roots() {
        return List.copyOf(roots);
    }

    public List<EObject> shapes() {
        return List.copyOf(shapes);
    }

    /** A shape and all that is drawn below it. */
    public List<EObject> shapesFrom(EObject shape) {
        List<EObject> found = new ArrayList<>(List.of(shape));
        slotsIn(shape).forEach(slot -> found.addAll(shapesFrom(shapeOf(slot))));
        return found;
    }

    public List<Expression> slots() {
        return List.copyOf(slots);
    }

    public boolean isShape(EObject element) {
        return shapes.contains(element);
    }

    /** The top, if it is this shape or lies within it. */
    public Optional<Mention> topAt(EObject shape) {
        return Optional.of(top).filter(it -> it.part() == shape);
    }

    public EObject shapeOf(Expression slot) {
        return slot instanceof PartReference reference && homes.get(reference.getPart()) == slot
                ? reference.getPart()
                : slot;
    }

    /** Where edges to a part end: at its own shape, or at the first use of an imported part. Null if it has none. */
    public EObject endOf(Part part) {
        return shapes.contains(part)
                ? part
                : slots.stream()
                        .filter(slot -> part != null && partOf(slot) == part)
                        .findFirst()
                        .orElse(null);
    }

    /** Null for a root. */
    public Expression slotOf(EObject shape) {
        return shape instanceof Expression expression ? expression : homes.get(shape);
    }

    /** The expression that a shape stands for; null for a component. */
    public static Expression body(EObject shape) {
        if (shape instanceof Composite composite) {
            return composite.getExpression();
        }
        return shape instanceof Expression expression ? expression : null;
    }

    public static List<Expression> slotsIn(EObject shape) {
        Expression body = body(shape);
        return body != shape && body instanceof PartReference ? List.of(body) : Systems.operands(body);
    }

    /** The shape that a slot is an input of. */
    public static EObject ownerOf(Expression slot) {
        EObject owner = slot.eContainer() instanceof Link link ? link.eContainer() : slot.eContainer();
        return owner != null && owner.eContainer() instanceof Composite composite ? composite : owner;
    }

    /** The part that a shape is or names; null if there is none. */
    public static Part partOf(EObject shape) {
        EObject named = shape instanceof PartReference reference ? reference.getPart() : shape;
        return named instanceof Part part && !part.eIsProxy() ? part : null;
    }
}
