package org.cofault.model.instantiate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.ArrayRange;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Repeatable;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.Top;

/** Counts the declarations that a model comes to, before any memory is taken for them. */
final class Census {
    private final Evaluator evaluator;
    private final Map<List<Object>, Long> sizes = new HashMap<>();

    Census(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** Throws if there are too many, or if a subsystem holds itself. */
    long count(List<Declaration> declarations, Frame frame) {
        long total = 0;
        for (Declaration declaration : declarations) {
            total += declaration instanceof Repeatable array && array.getArray() != null
                    ? array((NamedDeclaration) declaration, array.getArray(), frame)
                    : one(declaration, frame);
            if (total > Limits.INSTANCES) {
                throw Obstacle.limit(
                        Codes.TOO_MANY_INSTANCES,
                        "Written out, the model has more than " + Limits.INSTANCES + " declarations.",
                        "Make this array or subsystem smaller.",
                        declaration);
            }
        }
        return total;
    }

    private long array(NamedDeclaration declaration, ArrayRange range, Frame frame) {
        Indices indices = Indices.of(range, frame, evaluator);
        if (!(declaration instanceof Assembly) || indices.count() == 0 || indices.count() > Limits.INSTANCES) {
            return indices.count();
        }
        if (range.getIndex() == null) {
            return indices.count() * one(declaration, frame.element(declaration, indices.first()));
        }
        long total = 0;
        for (long i = 0; i < indices.count() && total <= Limits.INSTANCES; i++) {
            total += one(declaration, frame.element(declaration, indices.first() + i));
        }
        return total;
    }

    private long one(Declaration declaration, Frame frame) {
        if (!(declaration instanceof Assembly assembly)) {
            return declaration instanceof Top ? 0 : 1;
        }
        Subsystem subsystem = assembly.getSubsystem();
        if (subsystem == null || subsystem.eIsProxy()) {
            throw Obstacle.reported();
        }
        refuseRecursion(assembly, frame);
        Frame inside = frame.inside(assembly);
        List<Object> key = new ArrayList<>(List.of(subsystem));
        for (NamedDeclaration formal : subsystem.getFormals()) {
            if (formal instanceof Parameter value) {
                key.add(evaluator.of(value, inside).value());
            }
        }
        if (!sizes.containsKey(key)) {
            sizes.put(key, 1 + count(subsystem.getDeclarations(), inside));
        }
        return sizes.get(key);
    }

    private static void refuseRecursion(Assembly assembly, Frame frame) {
        List<Subsystem> around = frame.subsystems();
        int start = around.indexOf(assembly.getSubsystem());
        if (start >= 0) {
            StringBuilder cycle = new StringBuilder();
            for (int i = start; i >= 0; i--) {
                cycle.append(around.get(i).getName()).append(" -> ");
            }
            String name = assembly.getSubsystem().getName();
            throw Obstacle.error(
                    Codes.CYCLE,
                    "Subsystem '" + name + "' holds itself: " + cycle + name + ".",
                    "Use an array for like parts in a row.",
                    assembly,
                    frame);
        }
        if (around.size() >= Limits.NESTING) {
            throw Obstacle.limit(
                    Codes.NESTING_TOO_DEEP,
                    "Subsystems nest more than " + Limits.NESTING + " deep here.",
                    "Use an array for like parts in a row.",
                    assembly);
        }
    }
}
