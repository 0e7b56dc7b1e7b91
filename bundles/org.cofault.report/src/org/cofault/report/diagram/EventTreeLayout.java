package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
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

    EventTreeLayout(Initiator initiator, int mostRows, ToDoubleFunction<SequenceEnd> frequency) {
        root = new Twig("", initiator.getRoute());
        unfold(mostRows, frequency);
        arrange();
    }

    /** The last twig of each row, from the top. */
    List<Twig> tips() {
        return root.withAllAfter().filter(twig -> twig.branches.isEmpty()).toList();
    }

    /** How many paths a tip stands for. */
    double paths(Twig tip) {
        return tip.route == null || tip.route instanceof SequenceEnd
                ? 1
                : overEnds(tip.route, end -> 1, Double::sum, counts, 0);
    }

    /** Combines a value of each end within an element, with transfers followed. */
    private static double overEnds(
            EObject element,
            ToDoubleFunction<SequenceEnd> value,
            DoubleBinaryOperator combine,
            Map<EventTree, Double> known,
            int depth) {
        double result = 0;
        for (Iterator<EObject> all = element.eAllContents(); all.hasNext(); ) {
            EObject next = all.next();
            if (next instanceof SequenceEnd end) {
                result = combine.applyAsDouble(result, value.applyAsDouble(end));
            } else if (next instanceof Transfer transfer && transfer.getTree() != null && depth < MOST_TREES_IN_A_ROW) {
                EventTree tree = transfer.getTree();
                // The 0 is what a cycle finds.
                if (known.putIfAbsent(tree, 0.0) == null) {
                    known.put(tree, overEnds(tree, value, combine, known, depth + 1));
                }
                result = combine.applyAsDouble(result, known.get(tree));
            }
        }
        return result;
    }

    /** The way to frequent sequences comes first, and then early questions, so that what is cut off is detail. */
    private void unfold(int mostRows, ToDoubleFunction<SequenceEnd> frequency) {
        record Open(Twig twig, double weight, int depth, int arrival) {}
        Map<EventTree, Double> weights = new HashMap<>();
        Queue<Open> open = new PriorityQueue<>(Comparator.comparingDouble((Open own) -> -own.weight())
                .thenComparingInt(Open::depth)
                .thenComparingInt(Open::arrival));
        open.add(new Open(root, 0, 0, 0));
        int rows = 1;
        int arrivals = 0;
        while (!open.isEmpty()) {
            Open next = open.remove();
            List<Twig> outcomes = next.twig().outcomes();
            if (!outcomes.isEmpty() && next.depth() < MOST_COLUMNS && rows + outcomes.size() - 1 <= mostRows) {
                next.twig().branches.addAll(outcomes);
                rows += outcomes.size() - 1;
                for (Twig twig : outcomes) {
                    double weight = twig.route == null ? 0 : overEnds(twig.route, frequency, Math::max, weights, 0);
                    open.add(new Open(twig, weight, next.depth() + 1, ++arrivals));
                }
            }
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
