package org.cofault.model.instantiate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.cofault.model.instantiate.Selection.Item;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.Index;
import org.cofault.model.mss.NameReference;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Path;
import org.cofault.model.mss.Step;
import org.eclipse.emf.ecore.EObject;

/** Follows references to parts through arrays, assemblies and arguments. */
final class Paths {
    private final Evaluator evaluator;
    private final BiFunction<NamedDeclaration, Frame, Selection> declared;
    private long mentions;

    /** The function gives what has been made of a declaration in the frame that binds it. */
    Paths(Evaluator evaluator, BiFunction<NamedDeclaration, Frame, Selection> declared) {
        this.evaluator = evaluator;
        this.declared = declared;
    }

    /** An unknown name stands for itself, as the rules on meaning and the pictures expect of a half-built model. */
    Selection follow(NamedDeclaration start, Path path, Frame frame, EObject place) {
        Frame home = start == null ? null : frame.home(start);
        if (home == null) {
            if (path != null) {
                throw Obstacle.reported();
            }
            return Selection.one(new Item(start, null));
        }
        Selection found = start instanceof FormalPart ? given(start, home) : declared.apply(start, home);
        if (path == null && (start instanceof FormalPart || place instanceof NameReference)) {
            return counted(found, place);
        }
        found = pick(found, start, path == null ? null : path.getIndex(), frame, place);
        for (Step step : path == null ? List.<Step>of() : path.getSteps()) {
            found = step(found, step, frame);
        }
        return counted(found, place);
    }

    /** For a place that takes no list. */
    Declaration one(NamedDeclaration start, Path path, Frame frame, EObject place) {
        Selection found = follow(start, path, frame, place);
        if (found.isList()) {
            throw Obstacle.error(
                    Codes.WRONG_PATH,
                    "One part belongs here, but this is a list.",
                    "Pick one by its index, or gather them with an operation such as 'series'.",
                    place,
                    frame);
        }
        return found.items().get(0).made();
    }

    private Selection given(NamedDeclaration formal, Frame inside) {
        if (inside.bound(formal) == null) {
            Argument argument = inside.argument(formal).orElseThrow(Obstacle::reported);
            PartReference part = argument.getPart();
            if (part != null) {
                inside.bind(formal, follow(part.getPart(), part.getPath(), inside.caller(), part));
            } else if (argument.getValue() instanceof NameReference name && name.getTarget() instanceof Part target) {
                inside.bind(formal, follow(target, null, inside.caller(), name));
            } else {
                throw Obstacle.reported();
            }
        }
        return (Selection) inside.bound(formal);
    }

    private Selection step(Selection from, Step step, Frame frame) {
        List<Item> items = new ArrayList<>();
        boolean isList = from.isList();
        for (Item item : from.items()) {
            if (item.inside() == null
                    || step.getPart() == null
                    || item.inside().home(step.getPart()) != item.inside()) {
                throw Obstacle.reported();
            }
            Selection found =
                    pick(declared.apply(step.getPart(), item.inside()), step.getPart(), step.getIndex(), frame, step);
            items.addAll(found.items());
            isList |= found.isList();
        }
        return new Selection(items, isList, 1);
    }

    private Selection pick(Selection from, NamedDeclaration named, Index index, Frame frame, EObject place) {
        String name = named.getName();
        if (index == null && from.isList() && !(named instanceof FormalPart)) {
            throw Obstacle.error(
                    Codes.WRONG_PATH,
                    "'" + name + "' is an array.",
                    "Write " + name + "[*] for all its elements, or give an index.",
                    place,
                    frame);
        }
        if (index == null) {
            return from;
        }
        if (!from.isList()) {
            throw Obstacle.error(Codes.WRONG_PATH, "'" + name + "' is no array, so it takes no index.", index, frame);
        }
        if (index.getFirst() == null) {
            return new Selection(from.items(), true, 1);
        }
        int first = evaluator.whole(index.getFirst(), frame, "An index");
        int last = index.getLast() == null ? first : evaluator.whole(index.getLast(), frame, "An index");
        if (last < first) {
            return new Selection(List.of(), true, 1);
        }
        long end = (long) from.first() + from.items().size() - 1;
        if (first < from.first() || last > end) {
            String range = from.items().isEmpty()
                    ? "it is empty."
                    : "its indices run from " + from.first() + " to " + end + ".";
            throw Obstacle.error(
                    Codes.INDEX_RANGE,
                    "'" + name + "' has no element " + (first < from.first() ? first : last) + ": " + range,
                    index,
                    frame);
        }
        return new Selection(
                from.items().subList(first - from.first(), last - from.first() + 1), index.getLast() != null, 1);
    }

    private Selection counted(Selection found, EObject place) {
        mentions += found.items().size();
        if (mentions > Limits.MENTIONS) {
            throw Obstacle.limit(
                    Codes.TOO_MANY_INSTANCES,
                    "Written out, the model mentions parts more than " + Limits.MENTIONS + " times.",
                    "Let each element build on the one before it, in place of a slice for each.",
                    place);
        }
        return found;
    }
}
