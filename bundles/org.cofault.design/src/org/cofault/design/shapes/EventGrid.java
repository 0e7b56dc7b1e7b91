package org.cofault.design.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.Transfer;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/**
 * The rows and columns of an event tree. Each end or transfer has a row, and a first branch stays in the row of its
 * fork. Forks that ask the same share a column wherever the order of their paths allows.
 */
public final class EventGrid {
    /** Two columns may ask the same, so they compare by identity. */
    private static final class Column {
        final String question;
        final List<Route> steps = new ArrayList<>();

        Column(String question) {
            this.question = question;
        }
    }

    private final List<Column> columns = new ArrayList<>();
    private final Map<EObject, Column> homes = new HashMap<>();
    private final Map<EObject, Integer> rows = new LinkedHashMap<>();
    private int ends;

    private EventGrid(EventTree tree) {
        if (tree != null) {
            visit(tree, null);
        }
    }

    /** That of the tree which the element is or lies in. */
    public static EventGrid of(EObject element) {
        EventTree tree = Systems.enclosing(element, EventTree.class);
        return Derived.at(tree, EventGrid.class, () -> new EventGrid(tree));
    }

    /** What follows a tree's start, a step or a branch. */
    public static List<EObject> after(EObject shape) {
        return shape.eContents().stream()
                .filter(next -> next instanceof Route || next instanceof Branch)
                .toList();
    }

    public static boolean isEnd(EObject shape) {
        return shape instanceof SequenceEnd || shape instanceof Transfer;
    }

    /** The tree, its steps and its branches, as they are written. */
    public List<EObject> shapes() {
        return List.copyOf(rows.keySet());
    }

    public int row(EObject shape) {
        return rows.getOrDefault(shape, 0);
    }

    /** From 1; the tree starts in column 0 and ends in the last. A branch is in the column of its fork. */
    public int column(EObject shape) {
        return isEnd(shape)
                ? lastColumn()
                : columns.indexOf(homes.get(shape instanceof Branch ? shape.eContainer() : shape)) + 1;
    }

    public int lastColumn() {
        return columns.size() + 1;
    }

    /** The first fork of each column, which stands for its heading. */
    public List<Route> headings() {
        return columns.stream()
                .map(column -> column.steps.get(0))
                .filter(Fork.class::isInstance)
                .toList();
    }

    /** The steps in the same column as this one. */
    public List<Route> under(EObject step) {
        return homes.containsKey(step) ? List.copyOf(homes.get(step).steps) : List.of();
    }

    private void visit(EObject shape, Column previous) {
        rows.put(shape, ends);
        Column column = previous;
        if (isEnd(shape)) {
            ends++;
        } else if (shape instanceof Route step) {
            column = columnFor(step, columns.indexOf(previous) + 1);
            column.steps.add(step);
            homes.put(step, column);
        }
        for (EObject next : after(shape)) {
            visit(next, column);
        }
    }

    /** A new column comes as late as it can without cutting the step off from a column that its paths need. */
    private Column columnFor(Route step, int earliest) {
        String question = question(step);
        List<Column> open = columns.subList(earliest, columns.size());
        return open.stream()
                .filter(column -> column.question.equals(question))
                .findFirst()
                .orElseGet(() -> {
                    Set<String> later = new HashSet<>();
                    step.eAllContents().forEachRemaining(content -> {
                        if (content instanceof Route next && !isEnd(next)) {
                            later.add(question(next));
                        }
                    });
                    Column column = new Column(question);
                    open.add(
                            (int) open.stream()
                                    .takeWhile(other -> !later.contains(other.question))
                                    .count(),
                            column);
                    return column;
                });
    }

    /** Conditions and chances have no heading, so all of a kind can share a column. */
    private static String question(Route step) {
        return step.eClass().getName() + (step instanceof Fork ? " " + Phrases.of(step) : "");
    }
}
