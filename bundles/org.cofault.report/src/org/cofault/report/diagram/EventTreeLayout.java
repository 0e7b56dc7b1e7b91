package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Initiator;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.Transfer;
import org.cofault.report.diagram.Twig.Question;
import org.eclipse.emf.ecore.EObject;

/** Unfolds the event tree of one initiator as far as there is room, and gives each question a column. */
final class EventTreeLayout {
    private static final int MOST_COLUMNS = 24;
    private static final int MOST_TREES_IN_A_ROW = 200;

    final Twig root;
    final List<Question> columns = new ArrayList<>();
    private final Map<EventTree, Double> counts = new HashMap<>();

    EventTreeLayout(Initiator initiator, int mostRows) {
        root = new Twig("", initiator.getRoute());
        unfold(mostRows);
        arrange();
    }

    /** The last twig of each row, from the top. */
    List<Twig> tips() {
        return root.withAllAfter().filter(twig -> twig.branches.isEmpty()).toList();
    }

    /** How many paths a tip stands for. */
    double paths(Twig tip) {
        return tip.route == null || tip.route instanceof SequenceEnd ? 1 : pathsWithin(tip.route, 0);
    }

    private double pathsWithin(EObject element, int depth) {
        double count = 0;
        for (Iterator<EObject> all = element.eAllContents(); all.hasNext(); ) {
            EObject next = all.next();
            if (next instanceof SequenceEnd) {
                count++;
            } else if (next instanceof Transfer transfer && transfer.getTree() != null && depth < MOST_TREES_IN_A_ROW) {
                // The 0 is what a cycle finds.
                if (counts.putIfAbsent(transfer.getTree(), 0.0) == null) {
                    counts.put(transfer.getTree(), pathsWithin(transfer.getTree(), depth + 1));
                }
                count += counts.get(transfer.getTree());
            }
        }
        return count;
    }

    /** Early questions come first, so that what is cut off is detail. */
    private void unfold(int mostRows) {
        int rows = 1;
        List<Twig> level = List.of(root);
        for (int depth = 0; depth < MOST_COLUMNS; depth++) {
            for (Twig twig : level) {
                List<Twig> outcomes = twig.outcomes();
                if (!outcomes.isEmpty() && rows + outcomes.size() - 1 <= mostRows) {
                    twig.branches.addAll(outcomes);
                    rows += outcomes.size() - 1;
                }
            }
            level = level.stream().flatMap(twig -> twig.branches.stream()).toList();
        }
    }

    /** A question waits for its column until no path asks it later. Paths that disagree on the order get it twice. */
    private void arrange() {
        List<Twig> waiting = asking(Stream.of(root));
        while (!waiting.isEmpty() && columns.size() < MOST_COLUMNS) {
            Set<Question> later = asking(
                            waiting.stream().flatMap(twig -> twig.withAllAfter().skip(1)))
                    .stream()
                    .map(Twig::question)
                    .collect(Collectors.toSet());
            Question next = waiting.stream()
                    .map(Twig::question)
                    .filter(question -> !later.contains(question))
                    .findFirst()
                    .orElse(waiting.get(0).question());
            List<Twig> after = new ArrayList<>();
            for (Twig twig : waiting) {
                twig.column = columns.size();
                after.addAll(twig.question().equals(next) ? twig.branches : List.of(twig));
            }
            columns.add(next);
            waiting = asking(after.stream());
        }
        waiting.forEach(twig -> twig.branches.clear());
    }

    private static List<Twig> asking(Stream<Twig> twigs) {
        return twigs.filter(twig -> !twig.branches.isEmpty()).toList();
    }
}
