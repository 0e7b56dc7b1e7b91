package org.cofault.ui.views.analysis;

import java.util.List;
import java.util.Optional;
import org.cofault.analysis.Optimum;
import org.cofault.model.io.Problem;

/**
 * The latest search for the best design of a model. It is immutable.
 *
 * @param found empty while it runs, and if it was cancelled or refused
 * @param problems why it was refused
 */
public record DesignSearch(State state, Optional<Found> found, List<Problem> problems) {

    /** How far it has come, and how the model stands to it. */
    public enum State {
        RUNNING,
        CANCELLED,
        REFUSED,
        /** The model is as it was searched. */
        CURRENT,
        /** The model is that with the design. */
        APPLIED,
        OUT_OF_DATE
    }

    /** @param edit empty if the design cannot go into the text */
    public record Found(Optimum optimum, ModelSource source, Optional<ChoiceEdit> edit) {}

    static DesignSearch of(State state) {
        return new DesignSearch(state, Optional.empty(), List.of());
    }

    /** Reads files. */
    DesignSearch comparedWith(ModelSource now) {
        return found.map(own -> {
                    boolean applied =
                            own.edit.filter(edit -> edit.isMadeIn(now)).isPresent();
                    State next = own.source.includesChanged()
                            ? State.OUT_OF_DATE
                            : applied
                                    ? State.APPLIED
                                    : own.source.saysTheSameAs(now) ? State.CURRENT : State.OUT_OF_DATE;
                    return next == state ? this : new DesignSearch(next, found, problems);
                })
                .orElse(this);
    }
}
