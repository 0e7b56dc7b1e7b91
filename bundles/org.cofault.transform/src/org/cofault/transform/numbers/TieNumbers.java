package org.cofault.transform.numbers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Shock;
import org.cofault.model.query.Systems;
import org.cofault.solver.repair.Ties;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.Coupling;
import org.cofault.transform.bn.Node;
import org.cofault.transform.bn.Place;
import org.cofault.transform.bn.RateGroup;
import org.cofault.transform.bn.RecurringShock;
import org.cofault.transform.bn.RepairQueue;
import org.cofault.transform.bn.Standby;
import org.cofault.transform.calculus.StateDraw;
import org.cofault.transform.calculus.StateScope;

/** Puts one set of parameter values into the couplings of a network. What is forced takes no part in them. */
public final class TieNumbers {
    private final Valuation valuation;
    private final ToIntFunction<Node> numbers;

    private TieNumbers(Valuation valuation, ToIntFunction<Node> numbers) {
        this.valuation = valuation;
        this.numbers = numbers;
    }

    public static Ties of(List<Coupling> couplings, Valuation valuation, ToIntFunction<Node> numbers) {
        TieNumbers maker = new TieNumbers(valuation, numbers);
        return new Ties(
                maker.each(couplings, RecurringShock.class, maker::shock),
                maker.each(couplings, RateGroup.class, maker::group),
                maker.each(
                        couplings,
                        RepairQueue.class,
                        queue -> new Ties.Crew(((Crew) queue.getSource()).getSize(), maker.members(queue))),
                maker.each(couplings, Standby.class, maker::standby));
    }

    private <C extends Coupling, T> List<T> each(List<Coupling> couplings, Class<C> kind, Function<C, T> tie) {
        return couplings.stream()
                .filter(kind::isInstance)
                .filter(coupling -> !members(coupling).isEmpty())
                .map(kind::cast)
                .map(tie)
                .toList();
    }

    private List<Integer> members(Coupling coupling) {
        return coupling.getMembers().stream()
                .filter(member -> !valuation.forces(member))
                .map(numbers::applyAsInt)
                .toList();
    }

    private Ties.Shock shock(RecurringShock shock) {
        CcfGroup group = (CcfGroup) shock.getSource();
        List<Ties.Hit> hits = new ArrayList<>();
        for (int i = 0; i < shock.getMembers().size(); i++) {
            ChanceNode member = shock.getMembers().get(i);
            Quantity chance = group.getMembers().get(i).getChance();
            int failed = member.getDistribution() instanceof StateDraw draw
                    ? Behaviours.statesIn(draw.getBehaviour(), StateScope.FAILED)
                            .findFirst()
                            .orElseThrow()
                    : 0;
            if (!valuation.forces(member)) {
                hits.add(new Ties.Hit(numbers.applyAsInt(member), failed, chance == null ? 1 : valuation.of(chance)));
            }
        }
        return new Ties.Shock(
                valuation.localised() == group ? 0 : valuation.of(((Shock) group.getCause()).getRate()), hits);
    }

    private Ties.Group group(RateGroup coupling) {
        CcfGroup group = (CcfGroup) coupling.getSource();
        double[] shares = GroupShares.of(group, valuation);
        double rate = Laws.states(GroupShares.memberBehaviour(group), valuation)
                .asChain()
                .orElseThrow()
                .rates()[1][0];
        return new Ties.Group(
                Arrays.stream(shares).mapToObj(share -> share * rate).toList(), shares[0], members(coupling));
    }

    private Ties.Standby standby(Standby standby) {
        Law law = (Law) Systems.behaviour((Component) standby.getSource());
        List<Ties.Place> places = standby.getPlaces().stream()
                .map(place -> new Ties.Place(
                        place.getAhead().stream().map(numbers::applyAsInt).toList(),
                        numbers.applyAsInt(place.getInput()),
                        share(place, law)))
                .toList();
        return new Ties.Standby(
                members(standby).get(0), places, law.getFailstart() == null ? 0 : valuation.of(law.getFailstart()));
    }

    private double share(Place place, Law law) {
        return place.getAhead().isEmpty()
                ? 1
                : switch (place.getGate().getKind()) {
                    case HOT -> 1;
                    case WARM -> law.getDormancy() == null ? 0 : valuation.of(law.getDormancy());
                    case COLD -> 0;
                };
    }
}
