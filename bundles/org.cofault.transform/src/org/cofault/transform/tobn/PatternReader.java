package org.cofault.transform.tobn;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.transform.Refusal;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.LikeRoots;
import org.cofault.transform.bn.Node;
import org.cofault.transform.calculus.CalculusFactory;
import org.cofault.transform.calculus.Primitive;
import org.cofault.transform.calculus.PrimitiveKind;
import org.cofault.transform.calculus.UrnDraw;
import org.eclipse.emf.ecore.EObject;

/**
 * Gets the levels of some like roots from their digit in a joint pattern. A function that treats them all alike reads
 * only their number. For any other, those that have failed are drawn as from an urn.
 */
final class PatternReader {
    private static final int MOST_DRAWN = 200;

    private final Nodes nodes;
    private final Node pattern;
    private final int stride;
    private final LikeRoots like;
    private final Set<Node> members;
    private final List<BigDecimal> levels;
    private final Set<FunctionNode> counting;
    private final boolean hidden;
    /** The number of all that have failed, plus those drawn so far that work. */
    private Node tally;

    private int position;

    PatternReader(
            Nodes nodes, Node pattern, int stride, LikeRoots like, Map<Node, List<FunctionNode>> users, Node top) {
        this.nodes = nodes;
        this.pattern = pattern;
        this.stride = stride;
        this.like = like;
        members = new HashSet<>(like.getMembers());
        levels = like.getMembers().get(0).getDistribution().getLevels();
        Set<FunctionNode> all = members.stream()
                .flatMap(member -> users.getOrDefault(member, List.of()).stream())
                .collect(Collectors.toSet());
        counting = all.stream().filter(this::onlyCounts).collect(Collectors.toSet());
        hidden = members.size() > 1 && counting.size() == all.size() && !members.contains(top);
        if (!hidden && members.size() > MOST_DRAWN) {
            throw new Refusal(
                    Severity.LIMIT,
                    Codes.TOO_HARD,
                    "'" + like.getMembers().get(0).getName() + "' is one of " + members.size()
                            + " like parts that repair ties together and that the structure uses one by one. The"
                            + " limit is "
                            + MOST_DRAWN + ".",
                    Advice.ofEngines("Try %s.", "simulation"),
                    pattern.getSource());
        }
    }

    /** The node that stands for the next member. */
    Node next() {
        EObject source = like.getMembers().get(position).getSource();
        if (members.size() == 1) {
            return nodes.digit(source, pattern, stride, levels);
        }
        Node node =
                hidden ? nodes.chance(source, CalculusFactory.eINSTANCE.createCountedRoot(), levels) : drawn(source);
        if (hidden) {
            like.getHidden().add(node);
        }
        position++;
        return node;
    }

    /** Lets a function read the number of the members in their place, if that is all it needs. */
    void shorten(FunctionNode function) {
        if (!counting.contains(function)) {
            return;
        }
        Primitive primitive = (Primitive) function.getFunction();
        List<Node> parents = new ArrayList<>(function.getParents());
        parents.removeIf(members::contains);
        EObject source = function.getSource();
        if (primitive.getKind() == PrimitiveKind.SUM) {
            parents.add(byNumber(source, working -> levels.get(1).multiply(BigDecimal.valueOf(working))));
        } else if (primitive.getKind() != PrimitiveKind.KTH_HIGHEST) {
            parents.add(ranked(source, primitive.getKind() == PrimitiveKind.MAXIMUM ? 1 : members.size()));
        } else if (parents.isEmpty()) {
            parents.add(ranked(source, primitive.getK()));
            primitive.setKind(PrimitiveKind.MINIMUM);
        } else {
            IntStream.rangeClosed(1, members.size()).forEach(rank -> parents.add(ranked(source, rank)));
        }
        JointPatterns.setParents(function, parents);
    }

    private boolean onlyCounts(FunctionNode function) {
        List<Node> own =
                function.getParents().stream().filter(members::contains).toList();
        return members.size() > 1
                && own.size() == members.size()
                && Set.copyOf(own).size() == own.size()
                && function.getFunction() instanceof Primitive primitive
                && Set.of(PrimitiveKind.SUM, PrimitiveKind.MINIMUM, PrimitiveKind.MAXIMUM, PrimitiveKind.KTH_HIGHEST)
                        .contains(primitive.getKind());
    }

    /** The level of the member that is best, second best, and so on. */
    private Node ranked(EObject source, int rank) {
        return byNumber(source, working -> levels.get(working >= rank ? 1 : 0));
    }

    private Node byNumber(EObject source, IntFunction<BigDecimal> level) {
        return nodes.digit(
                source,
                pattern,
                stride,
                IntStream.rangeClosed(0, members.size()).mapToObj(level).toList());
    }

    private Node drawn(EObject source) {
        int left = members.size() - position;
        tally = position == 0
                ? byNumber(pattern.getSource(), working -> BigDecimal.valueOf(members.size() - working))
                : tally;
        List<Node> options = new ArrayList<>(Collections.nCopies(position + 1, nodes.constant(source, BigDecimal.ONE)));
        for (int failed = 1; failed < left; failed++) {
            UrnDraw draw = CalculusFactory.eINSTANCE.createUrnDraw();
            draw.setFailed(failed);
            draw.setLeft(left);
            options.add(nodes.chance(source, draw, Nodes.BINARY));
        }
        options.add(nodes.constant(source, BigDecimal.ZERO));
        Node works = nodes.choice(source, tally, options);
        tally = left > 1 ? nodes.primitive(pattern.getSource(), PrimitiveKind.SUM, List.of(tally, works)) : tally;
        return nodes.guarded(source, nodes.constant(source, levels.get(1)), List.of(works));
    }
}
