package org.cofault.report.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Block;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Gate;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Restriction;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;

/**
 * Chooses what the structure diagram shows. It opens blocks and gates, those that hold the most important parts first,
 * until a page is full. Each is opened once at most, so cycles do no harm, and nothing here recurses.
 */
final class ShownParts {
    private static final int PAGE = 80;
    private static final int MOST_INPUTS = 10;
    private static final int MOST_COMPONENT_INPUTS = 24;
    private static final int MOST_LINKS = 30;
    private static final int DEEPEST = 12;
    private static final int MOST_FURTHER_ROOTS = 8;
    private static final int MOST_LOOSE = 12;

    private record Candidate(Item item, double importance, int depth, int order) {}

    /** The top and any demand, then dependencies and restrictions, then blocks and gates that none of these uses. */
    final List<Item> roots = new ArrayList<>();
    /** Components that nothing in the structure uses. */
    final List<Item> unused = new ArrayList<>();
    /** The most important of the components that were folded away. */
    final List<Item> notable = new ArrayList<>();

    /** The part whose level is the demand; null if there is none. */
    final Part demand;

    private final List<Part> parts;
    private final Map<Part, List<Part>> users = new HashMap<>();
    private final Map<Part, Double> importance = new HashMap<>();
    private final Map<NamedDeclaration, Integer> appearances = new HashMap<>();
    private final Set<NamedDeclaration> opened = new HashSet<>();
    private final Map<NamedDeclaration, Item> drawn = new HashMap<>();
    private final List<NamedDeclaration> rules = new ArrayList<>();
    private final Likeness likeness;
    private final Cancellation cancellation;
    private final boolean large;
    private int room = PAGE;
    private int order;

    ShownParts(SystemInstance model, Part top, ImportanceColours shading, Cancellation cancellation) {
        this.cancellation = cancellation;
        parts = Systems.declared(model, Part.class);
        rules.addAll(Systems.declared(model, Dependency.class));
        rules.addAll(Systems.declared(model, Restriction.class));
        Set<EObject> used = new HashSet<>();
        int size = findUsers();
        for (NamedDeclaration rule : rules) {
            List<EObject> operands = Item.of(rule).operands();
            operands.forEach(operand -> used.add(Item.of(operand).declaration));
            size += operands.size();
        }
        used.addAll(users.keySet());
        large = size > PAGE;
        likeness = new Likeness(model, users, shading);
        List<Part> ranked = parts.stream()
                .filter(part -> shading.of(part) > 0)
                .sorted(Comparator.comparingDouble(shading::of).reversed())
                .toList();
        ranked.forEach(part -> raise(part, shading.of(part)));

        if (top != null) {
            grow(top);
        }
        demand = Systems.demandPart(model).filter(part -> !part.eIsProxy()).orElse(null);
        if (demand != null) {
            grow(demand);
        }
        room += large ? 16 : 0;
        List<NamedDeclaration> further = new ArrayList<>(rules);
        parts.stream()
                .filter(part -> part instanceof Composite && !used.contains(part))
                .forEach(further::add);
        if (roots.isEmpty() && further.isEmpty()) {
            // In a faulty model, a cycle may be used by nothing but itself.
            parts.stream().filter(Composite.class::isInstance).forEach(further::add);
        }
        for (NamedDeclaration root : further) {
            if (!shows(root) && (!large || room > 2 && roots.size() <= MOST_FURTHER_ROOTS)) {
                grow(root);
            }
        }
        parts.stream()
                .filter(part -> part instanceof Component && !used.contains(part) && !shows(part))
                .limit(MOST_LOOSE)
                .toList()
                .forEach(part -> unused.add(shown(Item.of(part))));
        ranked.stream()
                .limit(MOST_LOOSE)
                .filter(part -> part instanceof Component && !shows(part))
                .toList()
                .forEach(part -> notable.add(shown(Item.of(part))));
    }

    /** Whether it is drawn, or a like one for it. */
    boolean shows(NamedDeclaration declaration) {
        return appearances.containsKey(declaration);
    }

    /** The first item that bears the declaration itself; null if there is none. */
    Item itemOf(NamedDeclaration declaration) {
        return drawn.get(declaration);
    }

    boolean repeats(Item item) {
        return item.declaration != null
                && item.withCopies(item.declaration).stream().anyMatch(one -> appearances.getOrDefault(one, 0) > 1);
    }

    boolean opens(NamedDeclaration declaration) {
        return opened.contains(declaration);
    }

    /** Says what is left out, if anything is. */
    Optional<String> omissions() {
        List<String> counts = new ArrayList<>();
        count(parts.stream().filter(Component.class::isInstance).toList(), "component", counts);
        count(parts.stream().filter(Block.class::isInstance).toList(), "block", counts);
        count(parts.stream().filter(Gate.class::isInstance).toList(), "gate", counts);
        count(rules.stream().filter(Dependency.class::isInstance).toList(), "dependency rule", counts);
        count(rules.stream().filter(Restriction.class::isInstance).toList(), "restriction", counts);
        return counts.isEmpty() ? Optional.empty() : Optional.of("Not shown: " + String.join(", ", counts) + ".");
    }

    private void count(List<? extends NamedDeclaration> all, String noun, List<String> counts) {
        long hidden = all.stream().filter(declaration -> !shows(declaration)).count();
        if (hidden > 0) {
            counts.add(String.format(Locale.ROOT, "%,d of %s", hidden, Lettering.counted(all.size(), noun)));
        }
    }

    /** Returns how many items the definitions of all parts come to. */
    private int findUsers() {
        int size = 0;
        for (Part part : parts) {
            cancellation.check();
            if (part instanceof Composite composite && composite.getExpression() != null) {
                List<Expression> expressions = within(composite.getExpression());
                size += Math.max(1, expressions.size() - 1);
                mentioned(expressions).forEach(input -> users.computeIfAbsent(input, key -> new ArrayList<>())
                        .add(part));
            }
        }
        return size;
    }

    private static List<Expression> within(Expression expression) {
        List<Expression> all = new ArrayList<>(List.of(expression));
        for (int i = 0; i < all.size(); i++) {
            if (!(all.get(i) instanceof PartReference)) {
                Item.of(all.get(i)).operands().stream()
                        .filter(Objects::nonNull)
                        .forEach(operand -> all.add((Expression) operand));
            }
        }
        return all;
    }

    private static Stream<Part> mentioned(List<Expression> expressions) {
        return expressions.stream()
                .map(expression -> expression instanceof PartReference reference ? reference.getPart() : null)
                .filter(Objects::nonNull);
    }

    /** Hands a part's importance to all that hold it. Parts come in falling order, so the first value stays. */
    private void raise(Part part, double value) {
        Deque<Part> pending = new ArrayDeque<>(List.of(part));
        while (!pending.isEmpty()) {
            Part next = pending.pop();
            if (importance.putIfAbsent(next, value) == null) {
                pending.addAll(users.getOrDefault(next, List.of()));
            }
        }
    }

    private double importanceOf(EObject element) {
        Stream<?> held =
                element instanceof Expression expression ? mentioned(within(expression)) : Stream.ofNullable(element);
        return held.mapToDouble(part -> importance.getOrDefault(part, 0.0))
                .max()
                .orElse(0);
    }

    private Item shown(Item item) {
        if (item.declaration != null) {
            drawn.putIfAbsent(item.declaration, item);
            item.withCopies(item.declaration).forEach(one -> appearances.merge(one, 1, Integer::sum));
        }
        return item;
    }

    private void grow(NamedDeclaration declaration) {
        Item root = shown(Item.of(declaration));
        roots.add(root);
        Queue<Candidate> pending = new PriorityQueue<>(Comparator.comparingDouble(Candidate::importance)
                .reversed()
                .thenComparingInt(Candidate::depth)
                .thenComparingInt(Candidate::order));
        pending.add(new Candidate(root, 0, 0, order++));
        while (!pending.isEmpty()) {
            cancellation.check();
            Candidate next = pending.remove();
            if (next.item.form == Item.Form.FOLDED && !opened.contains(next.item.declaration)) {
                open(next, pending);
            }
        }
    }

    private void open(Candidate candidate, Queue<Candidate> pending) {
        Item item = candidate.item;
        List<Fold> operands = Fold.of(item, likeness, cancellation);
        int kept = large && candidate.depth >= DEEPEST ? 0 : inputsToKeep(item, operands);
        item.omitted = operands.stream().mapToInt(Fold::count).sum();
        if (kept == 0) {
            return;
        }
        item.form = Item.Form.OPEN;
        if (item.declaration != null) {
            opened.add(item.declaration);
        }
        double[] weights =
                operands.stream().mapToDouble(fold -> importanceOf(fold.first)).toArray();
        // Where order matters, only the tail can go without changing what the rest means.
        Comparator<Integer> preference =
                item.isOrdered() ? Comparator.naturalOrder() : Comparator.comparingDouble(i -> -weights[i]);
        for (int i : IntStream.range(0, weights.length)
                .boxed()
                .sorted(preference)
                .limit(kept)
                .sorted()
                .toList()) {
            Item input = shown(item.input(operands.get(i)));
            item.inputs.add(input);
            pending.add(new Candidate(input, large ? weights[i] : 0, candidate.depth + 1, order++));
        }
        if (kept < operands.size()) {
            Item rest = new Item(Item.Form.REST, null, null);
            rest.omitted = item.omitted
                    - item.inputs.stream().mapToInt(input -> input.count).sum();
            item.inputs.add(rest);
        }
        room -= item.inputs.size();
    }

    private int inputsToKeep(Item item, List<Fold> operands) {
        int count = operands.size();
        if (item.expression instanceof Network) {
            // Some of a network's links would show paths that mislead.
            return count <= Math.min(MOST_LINKS, room) ? count : 0;
        }
        if (!large) {
            return count;
        }
        boolean flat = operands.stream().allMatch(operand -> Item.of(operand.first).form == Item.Form.LEAF);
        int most = Math.min(room, flat ? MOST_COMPONENT_INPUTS : MOST_INPUTS);
        return count <= most ? count : most > 4 ? most - 1 : 0;
    }
}
