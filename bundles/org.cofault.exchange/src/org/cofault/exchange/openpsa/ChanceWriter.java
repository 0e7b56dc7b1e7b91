package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.exchange.common.Obstacles;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Quantity;

/**
 * Writes the instructions that collect frequencies and chances. Strict readers let a tree collect formulas or numbers
 * but not both, so beside formulas each number becomes a basic event.
 */
final class ChanceWriter {
    private static final BigDecimal ROUNDING = new BigDecimal("1e-6");

    private final boolean asEvents;
    private final Identifiers names;
    private final LawWriter laws;
    private final Obstacles obstacles;
    private final List<Tag> events = new ArrayList<>();

    ChanceWriter(boolean asEvents, Identifiers names, LawWriter laws, Obstacles obstacles) {
        this.asEvents = asEvents;
        this.names = names;
        this.laws = laws;
        this.obstacles = obstacles;
    }

    static Tag collected(Tag event, boolean occurred) {
        return new Tag("collect-formula", occurred ? event : new Tag("not", event));
    }

    /** The definitions of the basic events so far. */
    List<Tag> events() {
        return events;
    }

    boolean canCollect(Quantity frequency) {
        return !asEvents || obstacles.precise(frequency).compareTo(BigDecimal.ONE) <= 0;
    }

    Tag single(String name, Quantity number) {
        return asEvents
                ? collected(event(name, laws.quantity(number)), true)
                : new Tag("collect-expression", laws.quantity(number));
    }

    /** The instructions for each case that has a chance. */
    Map<Branch, List<Tag>> cases(Fork fork, String name) {
        Map<Branch, List<Tag>> instructions = new HashMap<>();
        List<Tag> taken = new ArrayList<>();
        List<Tag> missed = new ArrayList<>();
        BigDecimal sum = BigDecimal.ZERO;
        for (Branch branch : fork.getBranches()) {
            if (branch.getChance() == null) {
                continue;
            }
            Tag chance = laws.quantity(branch.getChance());
            sum = sum.add(obstacles.precise(branch.getChance()));
            if (asEvents) {
                // Cases rule each other out, so each event decides only where the earlier ones have not occurred.
                boolean overlaps = sum.compareTo(BigDecimal.ONE) > 0;
                Tag event = event(
                        name + "-" + branch.getLabel(), taken.isEmpty() || overlaps ? chance : share(chance, taken));
                List<Tag> own = new ArrayList<>(overlaps ? List.of() : missed);
                own.add(collected(event, true));
                instructions.put(branch, own);
                missed.add(collected(event, false));
            } else {
                instructions.put(branch, List.of(new Tag("collect-expression", chance)));
            }
            taken.add(chance);
        }
        if (asEvents && sum.compareTo(BigDecimal.ONE.add(ROUNDING)) > 0) {
            obstacles.add(fork, "has a fork whose chances sum to more than 1");
        }
        fork.getBranches().stream()
                .filter(branch -> branch.isRest() && !taken.isEmpty())
                .forEach(branch -> instructions.put(
                        branch, asEvents ? missed : List.of(new Tag("collect-expression", rest(taken)))));
        return instructions;
    }

    /** Of what the earlier cases leave, which may be nothing. */
    private static Tag share(Tag chance, List<Tag> taken) {
        return new Tag(
                "div",
                chance,
                new Tag(
                        "max",
                        new Tag("sub", Tag.number(BigDecimal.ONE)).addAll(taken),
                        chance,
                        Tag.number(new BigDecimal("1e-300"))));
    }

    private static Tag rest(List<Tag> taken) {
        Tag rest = new Tag("sub", Tag.number(BigDecimal.ONE)).addAll(taken);
        return taken.size() == 1 ? rest : new Tag("max", rest, Tag.number(BigDecimal.ZERO));
    }

    private Tag event(String wanted, Tag probability) {
        String name = names.claim(wanted);
        events.add(Tag.named("define-basic-event", name).add(probability));
        return Tag.named("basic-event", name);
    }
}
