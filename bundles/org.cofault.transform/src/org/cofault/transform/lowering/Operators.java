package org.cofault.transform.lowering;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.mss.Condition;
import org.cofault.solver.LimitException;
import org.cofault.solver.operator.Associative;
import org.cofault.solver.operator.Bit;
import org.cofault.solver.operator.Choice;
import org.cofault.solver.operator.Digit;
import org.cofault.solver.operator.First;
import org.cofault.solver.operator.Guarded;
import org.cofault.solver.operator.KthHighest;
import org.cofault.solver.operator.Lookup;
import org.cofault.solver.operator.MaxFlow;
import org.cofault.solver.operator.Meets;
import org.cofault.solver.operator.Operator;
import org.cofault.solver.operator.Parity;
import org.cofault.solver.operator.Shortfall;
import org.cofault.transform.calculus.Flow;
import org.cofault.transform.calculus.LevelFunction;
import org.cofault.transform.calculus.PatternBit;
import org.cofault.transform.calculus.PatternDigit;
import org.cofault.transform.calculus.Primitive;
import org.cofault.transform.calculus.Rule;
import org.cofault.transform.calculus.RuleList;
import org.cofault.transform.calculus.TableReference;

/** The solver's operator for each function of levels. A table has one operator, by which a missing row is traced. */
public final class Operators {
    private final Scale scale;
    private final Map<RuleList, Lookup> tables = new HashMap<>();

    Operators(Scale scale) {
        this.scale = scale;
    }

    Scale scale() {
        return scale;
    }

    public Operator of(LevelFunction function, int inputs) {
        if (function instanceof Primitive primitive) {
            return primitive(primitive);
        }
        if (function instanceof RuleList list) {
            return tables.computeIfAbsent(list, key -> lookup(list, inputs));
        }
        if (function instanceof TableReference reference) {
            return of(reference.getTable(), inputs);
        }
        if (function instanceof PatternDigit digit) {
            return new Digit(
                    steps(BigDecimal.valueOf(digit.getStride())),
                    digit.getResults().stream().map(this::steps).toList());
        }
        if (function instanceof PatternBit bit) {
            return new Bit(bit.getIndex(), steps(bit.getWorking()));
        }
        return new MaxFlow(((Flow) function)
                .getArcs().stream()
                        .map(arc -> new MaxFlow.Edge(arc.getFrom(), arc.getTo(), arc.isTwoWay()))
                        .toList());
    }

    private Operator primitive(Primitive primitive) {
        return switch (primitive.getKind()) {
            case MINIMUM -> Associative.MIN;
            case MAXIMUM -> Associative.MAX;
            case SUM -> Associative.SUM;
            case KTH_HIGHEST -> new KthHighest(primitive.getK());
            case EVEN_FAILURES -> new Parity(false, steps(BigDecimal.ONE));
            case ODD_FAILURES -> new Parity(true, steps(BigDecimal.ONE));
            case FIRST -> new First();
            case MEETS -> new Meets(steps(BigDecimal.ONE));
            case SHORTFALL -> new Shortfall();
            case GUARDED -> new Guarded();
            case CHOICE -> new Choice(steps(BigDecimal.ONE));
        };
    }

    private Lookup lookup(RuleList list, int width) {
        long[][] conditions = new long[list.getRules().size()][width];
        for (int row = 0; row < conditions.length; row++) {
            List<Condition> given = list.getRules().get(row).getConditions();
            Arrays.setAll(conditions[row], input -> {
                BigDecimal level = given.isEmpty() ? null : given.get(input).getLevel();
                return level == null ? Lookup.ANY : scale.exactly(level).orElse(Lookup.NONE);
            });
        }
        return new Lookup(
                conditions,
                list.getRules().stream()
                        .map(Rule::getResult)
                        .mapToLong(this::steps)
                        .toArray());
    }

    long steps(BigDecimal level) {
        return scale.exactly(level)
                .orElseThrow(() -> new LimitException("beside levels with " + scale.decimals() + " decimals, the level "
                        + level + " needs more than 18 digits; round the levels or change their unit"));
    }
}
