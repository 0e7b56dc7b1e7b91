package org.cofault.model.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cofault.model.mss.Deviate;
import org.cofault.model.mss.DeviateArgument;
import org.cofault.model.mss.DeviateKind;

/** The ways to give each distribution: the names of its arguments, in their usual order, and their ranges. */
public enum DeviateForm {
    LOGNORMAL_BY_MEAN(DeviateKind.LOGNORMAL, "mean", "ef"),
    LOGNORMAL_BY_MEDIAN(DeviateKind.LOGNORMAL, "median", "ef"),
    LOGNORMAL_BY_LOGARITHM(DeviateKind.LOGNORMAL, "mu", "sigma"),
    GAMMA(DeviateKind.GAMMA, "shape", "rate"),
    BETA(DeviateKind.BETA, "alpha", "beta"),
    UNIFORM(DeviateKind.UNIFORM, "min", "max"),
    LOGUNIFORM(DeviateKind.LOGUNIFORM, "min", "max"),
    TRIANGULAR(DeviateKind.TRIANGULAR, "min", "mode", "max"),
    NORMAL(DeviateKind.NORMAL, "mean", "stddev"),
    /** The last two repeat for each bin. */
    HISTOGRAM(DeviateKind.HISTOGRAM, "min", "max", "weight");

    /** The 95th percentile of the standard normal distribution. */
    public static final BigDecimal Z95 = new BigDecimal("1.6448536269514727");

    private final DeviateKind kind;
    private final List<String> names;

    DeviateForm(DeviateKind kind, String... names) {
        this.kind = kind;
        this.names = List.of(names);
    }

    public static List<DeviateForm> of(DeviateKind kind) {
        return Arrays.stream(values()).filter(form -> form.kind == kind).toList();
    }

    /** Empty if the arguments fit no form. A lognormal needs their names. */
    public static Optional<DeviateForm> of(Deviate deviate) {
        List<String> given =
                deviate.getArguments().stream().map(DeviateArgument::getName).toList();
        boolean unnamed = given.stream().allMatch(Objects::isNull)
                && of(deviate.getKind()).size() == 1;
        return of(deviate.getKind()).stream()
                .filter(form -> {
                    List<String> wanted = form.names(given.size());
                    return wanted.size() == given.size()
                            && (unnamed || (form == HISTOGRAM ? wanted.equals(given) : given.containsAll(wanted)));
                })
                .findFirst();
    }

    public List<String> names() {
        return names;
    }

    /** The arguments of a distribution of this form, in the usual order. */
    public List<DeviateArgument> ordered(Deviate deviate) {
        List<DeviateArgument> arguments = new ArrayList<>(deviate.getArguments());
        if (this != HISTOGRAM && arguments.get(0).getName() != null) {
            arguments.sort(Comparator.comparingInt(argument -> names.indexOf(argument.getName())));
        }
        return arguments;
    }

    /** What is wrong with some ordered arguments anywhere in their spans, as a sentence. */
    public Optional<String> fault(List<Span> arguments) {
        Span first = arguments.get(0);
        Span second = arguments.get(1);
        return switch (this) {
            case LOGNORMAL_BY_MEAN, LOGNORMAL_BY_MEDIAN ->
                positive(first, 0)
                        .or(() -> unless(
                                second.lower().compareTo(BigDecimal.ONE) >= 0, "An error factor must be 1 or more."));
            case LOGNORMAL_BY_LOGARITHM, NORMAL ->
                unless(second.lower().signum() >= 0, "'" + names.get(1) + "' must be 0 or more.");
            case GAMMA, BETA -> positive(first, 0).or(() -> positive(second, 1));
            case UNIFORM -> rises(first, second);
            case LOGUNIFORM -> positive(first, 0).or(() -> rises(first, second));
            case TRIANGULAR ->
                rises(first, arguments.get(2))
                        .or(() -> unless(
                                first.upper().compareTo(second.lower()) <= 0
                                        && second.upper()
                                                        .compareTo(
                                                                arguments.get(2).lower())
                                                <= 0,
                                "'mode' must be from 'min' to 'max'."));
            case HISTOGRAM -> histogramFault(arguments);
        };
    }

    private static Optional<String> histogramFault(List<Span> arguments) {
        boolean weighted = false;
        for (int end = 1; end < arguments.size(); end += 2) {
            if (arguments
                                    .get(Math.max(0, end - 2))
                                    .upper()
                                    .compareTo(arguments.get(end).lower())
                            >= 0
                    || arguments.get(end + 1).lower().signum() < 0) {
                return Optional.of("Each bin must end above where it begins, and have a weight of 0 or more.");
            }
            weighted |= arguments.get(end + 1).lower().signum() > 0;
        }
        return unless(weighted, "Some bin must have a weight above 0.");
    }

    private List<String> names(int count) {
        List<String> all = new ArrayList<>(names);
        while (this == HISTOGRAM && all.size() < count) {
            all.addAll(names.subList(1, 3));
        }
        return all;
    }

    private Optional<String> positive(Span span, int index) {
        return unless(span.lower().signum() > 0, "'" + names.get(index) + "' must be above 0.");
    }

    private static Optional<String> rises(Span least, Span most) {
        return unless(least.upper().compareTo(most.lower()) < 0, "'min' must be below 'max'.");
    }

    private static Optional<String> unless(boolean holds, String fault) {
        return holds ? Optional.empty() : Optional.of(fault);
    }
}
