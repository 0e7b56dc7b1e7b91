package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.List;
import org.cofault.exchange.common.Obstacles;
import org.cofault.model.mss.Deviate;
import org.cofault.model.query.DeviateForm;

/** Writes distributions as random deviates with the same means. */
record DeviateWriter(LawWriter laws, Obstacles obstacles) {
    Tag write(Deviate deviate) {
        DeviateForm form = DeviateForm.of(deviate).orElseThrow();
        List<Tag> given = form.ordered(deviate).stream()
                .map(argument -> laws.quantity(argument.getValue()))
                .toList();
        Tag first = given.get(0);
        Tag second = given.get(1);
        return switch (form) {
            case LOGNORMAL_BY_MEAN -> new Tag("lognormal-deviate", first, second, Tag.number(new BigDecimal("0.95")));
            case LOGNORMAL_BY_MEDIAN ->
                new Tag(
                        "lognormal-deviate",
                        new Tag("log", first),
                        new Tag("div", new Tag("log", second), Tag.number(DeviateForm.Z95)));
            case LOGNORMAL_BY_LOGARITHM, BETA, UNIFORM, NORMAL ->
                new Tag(deviate.getKind() + "-deviate", first, second);
            case GAMMA -> new Tag("gamma-deviate", first, new Tag("div", Tag.number(BigDecimal.ONE), second));
            case HISTOGRAM -> histogram(given);
            case LOGUNIFORM, TRIANGULAR -> {
                obstacles.add(deviate, "has a " + deviate.getKind() + " distribution");
                yield first;
            }
        };
    }

    private static Tag histogram(List<Tag> given) {
        Tag histogram = new Tag("histogram", given.get(0));
        for (int end = 1; end < given.size(); end += 2) {
            histogram.add(new Tag("bin", given.get(end), given.get(end + 1)));
        }
        return histogram;
    }
}
