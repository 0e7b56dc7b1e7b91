package org.cofault.design.shapes;

import java.util.Objects;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Chance;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.Transfer;

/** The steps of event trees in the words of the language, each without what follows it. */
final class RoutePhrases {
    private RoutePhrases() {}

    /** A transfer keeps its keyword, which tells it from the end that it may be typed over. */
    static String of(Route route) {
        if (route instanceof Fork fork) {
            return fork.getPart() == null
                    ? Phrases.quoted(Objects.toString(fork.getTitle(), ""))
                    : Phrases.of(fork.getPart());
        } else if (route instanceof Given given) {
            return Phrases.of(given.getPart()) + (given.isFailed() ? " fails" : " works");
        } else if (route instanceof Chance chance) {
            return Amounts.of(chance.getProbability());
        } else if (route instanceof Transfer transfer) {
            return "then " + Phrases.name(transfer.getTree());
        }
        throw Phrases.unknown(route);
    }

    static String head(Branch branch) {
        String level = Amounts.of(branch.getLevel(), branch.getLevelFormula());
        return switch (branch.getKind()) {
            case WORKS, FAILS -> branch.getKind().getLiteral();
            case LEVEL -> "level " + level;
            case RANGE ->
                Phrases.join(
                        Phrases.after("from", level),
                        Phrases.after("below", Amounts.of(branch.getBelow(), branch.getBelowFormula())));
            case CASE ->
                Phrases.join(
                        Phrases.name(branch.getLabel()),
                        Phrases.after("at", branch.isRest() ? "rest" : Amounts.of(branch.getChance())));
        };
    }

    static String outcome(SequenceEnd end) {
        return Phrases.join(
                end.getEndState() == null ? "" : "in " + Phrases.name(end.getEndState()),
                Phrases.after("consequence", Amounts.of(end.getConsequence())));
    }
}
