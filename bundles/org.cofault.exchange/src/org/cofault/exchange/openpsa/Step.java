package org.cofault.exchange.openpsa;

import java.util.List;
import java.util.Map;
import org.cofault.model.io.Problem;

/** The rest of a way through the event trees, with rules, conditions and tests resolved. Like ways are equal. */
sealed interface Step {
    /** A collected formula, with the settings of the house events that it depends on. */
    record Ask(Element formula, Map<Definition, Boolean> houses, Step next) implements Step {}

    /** A collected expression. */
    record Weigh(Element expression, Step next) implements Step {}

    /** A fork on a functional event. */
    record Split(Element fork, Definition event, List<Way> ways) implements Step {}

    /** A path of a fork. */
    record Way(Element path, Step next) {}

    /** A named branch, or the event tree behind a link. */
    record Shared(Definition definition, Step next) implements Step {}

    /** An error that concerns only the sequences behind it. */
    record Faulty(Problem problem, Step next) implements Step {}

    /** A sequence. Its end state and its consequence may be null. */
    record End(Definition sequence, String endState, Element consequence) implements Step {}
}
