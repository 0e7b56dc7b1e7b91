package org.cofault.report.internal;

import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;

/** A profile, from the states that it has become in an instance: the share of the time at each level. */
public record LoadProfile(NavigableMap<BigDecimal, Double> shares, Optional<String> file) {
    private static final int MOST_LISTED = 8;

    public static Optional<LoadProfile> of(Behaviour behaviour) {
        if (!(behaviour instanceof StateSpace space && Origins.source(space) instanceof Profile written)) {
            return Optional.empty();
        }
        NavigableMap<BigDecimal, Double> shares = new TreeMap<>();
        space.getStates().stream()
                .filter(state -> !state.isRest())
                .forEach(state -> shares.put(
                        state.getLevel(),
                        Systems.nominal(state.getProbability()).doubleValue()));
        double rest =
                1 - shares.values().stream().mapToDouble(Double::doubleValue).sum();
        space.getStates().stream().filter(State::isRest).forEach(state -> shares.put(state.getLevel(), rest));
        return Optional.of(new LoadProfile(shares, Optional.ofNullable(written.getPath())));
    }

    /** Whether {@link #text} lists every level. */
    public boolean isShort() {
        return shares.size() <= MOST_LISTED;
    }

    String text() {
        String start = "profile" + file.map(name -> " from " + name).orElse("") + ": ";
        if (isShort()) {
            return shares.descendingMap().entrySet().stream()
                    .map(step -> Numbers.spell(step.getKey()) + " for " + Numbers.rounded(100 * step.getValue()) + "%")
                    .collect(Collectors.joining(", ", start, " of the time"));
        }
        double mean = shares.entrySet().stream()
                .mapToDouble(step -> step.getKey().doubleValue() * step.getValue())
                .sum();
        return start + shares.size() + " levels from " + Numbers.spell(shares.firstKey()) + " to "
                + Numbers.spell(shares.lastKey()) + ", with a mean of " + Numbers.rounded(mean);
    }
}
