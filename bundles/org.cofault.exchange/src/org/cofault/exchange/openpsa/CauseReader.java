package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.cofault.exchange.openpsa.ExpressionReader.Term;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.ParametricKind;
import org.cofault.model.mss.Split;
import org.cofault.model.mss.Testing;

/** Reads the model and the factors of a CCF group. */
record CauseReader(QuantityBuilder numbers) {
    private static final Map<String, ParametricKind> KINDS = Map.of(
            "beta-factor", ParametricKind.BETA,
            "MGL", ParametricKind.MGL,
            "alpha-factor", ParametricKind.ALPHA,
            "phi-factor", ParametricKind.PHI);

    Parametric read(Definition group, int size) {
        Element element = group.element();
        ParametricKind kind = KINDS.get(element.attribute("model"));
        if (kind == null) {
            throw element.unsupported("The CCF model '" + element.attribute("model")
                    + "' is not supported. Use beta-factor, MGL, alpha-factor or phi-factor.");
        }
        if (size < 2) {
            throw element.fault(Codes.GROUP_SIZE, "The group " + group + " needs at least 2 members.");
        }
        Parametric cause = MssFactory.eINSTANCE.createParametric();
        cause.setKind(kind);
        cause.setSplit(Split.PROBABILITY);
        if (kind == ParametricKind.ALPHA) {
            cause.setTesting(Testing.NONSTAGGERED);
        }
        int first = kind == ParametricKind.BETA || kind == ParametricKind.MGL ? 2 : 1;
        TreeMap<Integer, Element> factors = byLevel(element, first, size);
        if (kind == ParametricKind.BETA) {
            if (factors.size() != 1) {
                throw element.fault(Codes.FACTOR_COUNT, "A beta-factor group has exactly one factor.");
            }
            cause.getFactors()
                    .add(numbers.quantity(new Term(factors.firstEntry().getValue(), group.scope())));
            return cause;
        }
        for (int level = first; level <= size; level++) {
            if (factors.containsKey(level)) {
                cause.getFactors().add(numbers.quantity(new Term(factors.get(level), group.scope())));
            } else if (!factors.isEmpty() && level > factors.lastKey()) {
                cause.getFactors().add(numbers.literal(BigDecimal.ZERO, element));
            } else {
                throw element.fault(
                        Codes.FACTOR_COUNT, "The group " + group + " has no factor for level " + level + ".");
            }
        }
        return cause;
    }

    /** A factor without a level follows the one before it. */
    private static TreeMap<Integer, Element> byLevel(Element group, int first, int size) {
        List<Element> factors = group.children().stream()
                .filter(child -> !child.is("members") && !child.is("distribution"))
                .flatMap(child -> child.is("factors") ? child.children().stream() : Stream.of(child))
                .toList();
        TreeMap<Integer, Element> byLevel = new TreeMap<>();
        int level = first - 1;
        for (Element factor : factors) {
            if (!factor.is("factor")) {
                throw factor.fault(Codes.SYNTAX, "Expected <factor>, not " + factor + ".");
            }
            level = factor.attribute("level", null) == null ? level + 1 : factor.count("level");
            if (level < first || level > size) {
                throw factor.fault(
                        Codes.FACTOR_COUNT,
                        "The levels of this group go from " + first + " to " + size + ", so none is " + level + ".");
            }
            if (byLevel.put(level, factor.onlyChild()) != null) {
                throw factor.fault(Codes.CONFLICTING_VALUES, "Level " + level + " has two factors. Keep one.");
            }
        }
        return byLevel;
    }
}
