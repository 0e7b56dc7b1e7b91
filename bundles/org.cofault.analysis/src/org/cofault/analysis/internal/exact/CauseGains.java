package org.cofault.analysis.internal.exact;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.cofault.analysis.Measure;
import org.cofault.analysis.internal.BadRequest;
import org.cofault.analysis.internal.Compilation;
import org.cofault.analysis.internal.Derived;
import org.cofault.analysis.internal.Question;
import org.cofault.analysis.internal.Row;
import org.cofault.analysis.internal.RowSource;
import org.cofault.analysis.internal.Subjects;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.solver.util.Vectors;
import org.cofault.transform.numbers.Valuation;
import org.cofault.transform.tobn.Variant;

/** The rise in reliability from localising each cause. A cause is switched off by probabilities, not by recompiling. */
final class CauseGains implements RowSource {
    private final Question question;
    private final Compilation compilation;
    private final List<BigDecimal> demands;
    private final List<NamedDeclaration> causes;

    CauseGains(Question question, Compilation plain, List<BigDecimal> demands) {
        this.question = question;
        this.demands = demands;
        causes = question.causes();
        if (causes.isEmpty()) {
            question.note(
                    "no-causes", "There is no common cause to localise, so ccf-gain has no rows.", question.model());
        }
        if (causes.stream().anyMatch(Component.class::isInstance)) {
            Variant containable = new Variant(false, Derived.namesEvent(question), component -> false, true);
            compilation = new Compilation(question, new Derived(question, containable), List.of(), question.budget());
        } else {
            compilation = plain;
        }
    }

    @Override
    public List<Row> rows(Valuation valuation, double time) {
        double[] before = compilation.evaluate(valuation, time).top();
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < causes.size(); i++) {
            question.monitor().report("Localising each common cause", (double) i / causes.size());
            double[] after = localised(valuation.localising(causes.get(i)), time);
            for (BigDecimal demand : demands) {
                Row.Key key = new Row.Key(Measure.CCF_GAIN, Subjects.of(causes.get(i)), null, time, demand);
                rows.add(after == null ? key.undefined(Reasons.AGAINST_EVIDENCE) : gain(key, before, after));
            }
        }
        return rows;
    }

    private double[] localised(Valuation valuation, double time) {
        try {
            return compilation.evaluate(valuation, time).top();
        } catch (BadRequest impossible) {
            return null;
        }
    }

    /** The rise is taken from the smaller side, where it has more digits. */
    private Row gain(Row.Key key, double[] before, double[] after) {
        int first = compilation.levelsMissing(key.demand());
        double met = Vectors.sum(before, first, before.length);
        double rise = met > 0.5
                ? Row.difference(Vectors.sum(before, 0, first), Vectors.sum(after, 0, first))
                : Row.difference(Vectors.sum(after, first, after.length), met);
        return key.ratio(rise, met, Reasons.NEVER_MET).fromDifference(Math.min(1, Vectors.sum(before, 0, first) / met));
    }
}
