package org.cofault.design.edits;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.design.shapes.Amounts;
import org.cofault.design.shapes.EventGrid;
import org.cofault.design.shapes.Phrases;
import org.cofault.model.mss.ArrayRange;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.BranchKind;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.Transfer;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds and deletes the steps of event trees. Every path ends in a sequence or a transfer at all times. */
public final class Routes {
    private Routes() {}

    /**
     * Adds what the palette calls {@code kind} before the step that was clicked, or after a branch or a tree's start.
     */
    public static void add(EObject place, String kind, EObject chosen) {
        if (Systems.enclosing(place, EventTree.class) == null) {
            throw new EditRefusal("Click on a shape of an event tree.");
        }
        Route step =
                (Route) (place instanceof Route ? place : EventGrid.after(place).get(0));
        String failure = "end " + freshSequence(place);
        switch (kind) {
            case "fork" -> insert(step, "fork " + one(chosen) + " { works: end e fails: " + failure + " }");
            case "cases" ->
                insert(
                        step,
                        "fork " + freshTitle(place) + " { case yes at 0.9: end e case no at rest: " + failure + " }");
            case "given" -> insert(step, "given " + one(chosen) + " works end e");
            case "chance" -> insert(step, "chance 0.5 end e");
            case "branch" -> addBranch(place instanceof Branch ? place.eContainer() : place, failure);
            case "transfer" -> transfer(step, (EventTree) chosen);
            case "split" -> split(step);
            default -> throw new IllegalArgumentException("There is no step '" + kind + "'.");
        }
    }

    /** Deletes the forks under a heading. */
    public static void deleteColumn(EObject heading) {
        EventGrid.of(heading).under(heading).forEach(Routes::delete);
    }

    static void declare(EObject place, String keyword) {
        boolean initiator = keyword.equals("initiator");
        Declarations.add(
                Declarations.model(place),
                keyword,
                initiator ? "I" : "T",
                (initiator ? "rate 0.01 " : "") + "{ end " + freshSequence(place) + " }");
    }

    /** A fork leaves its first branch, a transfer leaves an end, and an end takes its branch along. */
    static void delete(EObject shape) {
        if (shape instanceof Transfer) {
            EcoreUtil.replace(shape, parse(shape, "end " + freshSequence(shape)));
        } else if (shape instanceof Branch || shape instanceof SequenceEnd) {
            Branch branch = Systems.enclosing(shape, Branch.class);
            if (branch == null || EventGrid.after(branch.eContainer()).size() == 1) {
                throw new EditRefusal(
                        branch == null
                                ? "Every path needs an end. To remove the whole tree, delete its start."
                                : "A fork needs a branch. Delete the fork instead.");
            }
            EcoreUtil.remove(branch);
        } else {
            EcoreUtil.replace(shape, firstAfter(shape));
        }
    }

    /** A route from text, not yet in the model. */
    static Route parse(EObject context, String text) {
        return ((EventTree) Snippets.declaration(context, "tree t { " + text + " }")).getRoute();
    }

    /** The step that follows on the first branch. */
    static Route firstAfter(EObject step) {
        EObject next = EventGrid.after(step).get(0);
        return next instanceof Branch branch ? branch.getNext() : (Route) next;
    }

    /** The step takes the place of the first end in the text. */
    private static void insert(Route step, String text) {
        Route inserted = parse(step, text);
        EcoreUtil.replace(step, inserted);
        EcoreUtil.replace(firstAfter(inserted), step);
    }

    private static void addBranch(EObject place, String end) {
        if (!(place instanceof Fork fork)) {
            throw new EditRefusal("Click on a fork, or on one of its branches.");
        }
        Set<BranchKind> kinds = fork.getBranches().stream().map(Branch::getKind).collect(Collectors.toSet());
        String head = fork.getPart() == null
                ? "case "
                        + Declarations.freshName(
                                "c", fork.getBranches().stream().map(Branch::getLabel)) + " at 0"
                : kinds.equals(Set.of(BranchKind.WORKS))
                        ? "fails"
                        : kinds.equals(Set.of(BranchKind.FAILS)) ? "works" : "level 1";
        fork.getBranches().addAll(((Fork) parse(fork, "fork \"\" { " + head + ": " + end + " }")).getBranches());
    }

    private static void transfer(Route step, EventTree tree) {
        if (!EventGrid.isEnd(step)) {
            throw new EditRefusal("A transfer takes the place of an end. Click on one.");
        }
        EcoreUtil.replace(step, parse(step, "then " + Phrases.name(tree)));
    }

    /** Moves a step and all behind it into a new tree, which other paths can then lead to as well. */
    private static void split(Route step) {
        EventTree tree = (EventTree) Declarations.add(step, "tree", "T", "{ end e }");
        EcoreUtil.replace(step, parse(step, "then " + Phrases.name(tree)));
        tree.setRoute(step);
    }

    /** A step asks about one part, so of an array it takes the first. */
    private static String one(EObject chosen) {
        Part part = (Part) chosen;
        ArrayRange range = part.getArray();
        return Phrases.name(part)
                + (range == null ? "" : "[" + (range.getLast() == null ? "1" : Amounts.of(range.getFirst())) + "]");
    }

    /** Transfers join the ends of several trees, so the name is new to them all. */
    private static String freshSequence(EObject context) {
        return Declarations.freshName("S", steps(context, SequenceEnd.class).map(SequenceEnd::getName));
    }

    private static String freshTitle(EObject context) {
        return Phrases.quoted(
                Declarations.freshName("Question ", steps(context, Fork.class).map(Fork::getTitle)));
    }

    private static <T> Stream<T> steps(EObject context, Class<T> kind) {
        return Systems.declared(Declarations.model(context), EventTree.class).stream()
                .flatMap(tree -> EventGrid.of(tree).shapes().stream())
                .filter(kind::isInstance)
                .map(kind::cast);
    }
}
