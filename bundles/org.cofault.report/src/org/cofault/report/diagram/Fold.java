package org.cofault.report.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.eclipse.emf.ecore.EObject;

/** Neighbouring inputs that are drawn as the first of them: consecutive elements of an array, which are alike. */
final class Fold {

    private static final Pattern INDEX = Pattern.compile("(?<=\\[)-?\\d{1,10}(?=])");

    /** Two components take no more room than a mark that says so. */
    private static final int FEWEST_COMPONENTS = 3;

    final EObject first;

    private final Map<NamedDeclaration, List<NamedDeclaration>> copies = new HashMap<>();
    private int count = 1;

    /** Which of the indices in the name runs. */
    private int running = -1;

    private Fold(EObject first) {
        this.first = first;
    }

    /** The inputs of an item in their order, with those put together that can be. */
    static List<Fold> of(Item item, Likeness likeness, Cancellation cancellation) {
        List<EObject> operands = item.operands();
        List<Fold> folds = new ArrayList<>();
        for (int start = 0; start < operands.size(); ) {
            cancellation.check();
            Fold fold = new Fold(operands.get(start));
            boolean grows = item.isInterchangeable(start);
            while (grows && start + fold.count < operands.size()) {
                grows = fold.take(partOf(operands.get(start + fold.count)), likeness);
            }
            if (fold.count < FEWEST_COMPONENTS && partOf(fold.first) instanceof Component) {
                fold = new Fold(fold.first);
            }
            folds.add(fold);
            start += fold.count;
        }
        return folds;
    }

    int count() {
        return count;
    }

    /** What a declaration of the first element stands for in the others. None if they share it. */
    List<NamedDeclaration> copiesOf(NamedDeclaration declaration) {
        return copies.getOrDefault(declaration, List.of());
    }

    /** The name with a star for each index that differs between the copies. */
    static String starred(NamedDeclaration declaration, List<Fold> folds) {
        return spelt(declaration, starredIndices(declaration, folds));
    }

    /** Such as {@code feeder[*].cable[1 to 7]}, within the given folds. */
    String name(List<Fold> around) {
        Part part = partOf(first);
        List<String> indices = starredIndices(part, around);
        long start = Long.parseLong(indices(part).get(running));
        indices.set(running, start + " to " + (start + count - 1));
        return spelt(part, indices);
    }

    private boolean take(Part next, Likeness likeness) {
        Part head = partOf(first);
        if (head == null || next == null) {
            return false;
        }
        List<String> own = indices(head);
        List<String> others = indices(next);
        int[] differing = own.size() != others.size()
                ? new int[0]
                : IntStream.range(0, own.size())
                        .filter(i -> !own.get(i).equals(others.get(i)))
                        .toArray();
        if (differing.length != 1
                || count > 1 && differing[0] != running
                || Long.parseLong(others.get(differing[0])) != Long.parseLong(own.get(differing[0])) + count) {
            return false;
        }
        Optional<Map<NamedDeclaration, NamedDeclaration>> twins = likeness.twins(head, next);
        if (twins.isEmpty() || !sharesTheSame(twins.get())) {
            return false;
        }
        twins.get().forEach((one, other) -> {
            if (one != other) {
                copies.computeIfAbsent(one, key -> new ArrayList<>()).add(other);
            }
        });
        running = differing[0];
        count++;
        return true;
    }

    /** A part is either common to all elements, or each has its own. */
    private boolean sharesTheSame(Map<NamedDeclaration, NamedDeclaration> twins) {
        return count == 1
                || twins.entrySet().stream()
                        .allMatch(pair -> (pair.getKey() != pair.getValue()) == copies.containsKey(pair.getKey()));
    }

    private static List<String> starredIndices(NamedDeclaration declaration, List<Fold> folds) {
        List<String> own = indices(declaration);
        List<String> starred = new ArrayList<>(own);
        for (Fold fold : folds) {
            fold.copiesOf(declaration).stream().limit(1).map(Fold::indices).forEach(others -> IntStream.range(
                            0, own.size())
                    .filter(i -> !own.get(i).equals(others.get(i)))
                    .forEach(i -> starred.set(i, "*")));
        }
        return starred;
    }

    private static List<String> indices(NamedDeclaration declaration) {
        return INDEX.matcher(Lettering.name(declaration))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String spelt(NamedDeclaration declaration, List<String> indices) {
        Iterator<String> next = indices.iterator();
        return INDEX.matcher(Lettering.name(declaration)).replaceAll(index -> next.next());
    }

    private static Part partOf(EObject operand) {
        return operand instanceof PartReference reference ? reference.getPart() : null;
    }
}
