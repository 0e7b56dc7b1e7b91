package org.cofault.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.cofault.report.internal.Folding;
import org.cofault.report.internal.Grid;
import org.cofault.transform.bn.Coupling;
import org.cofault.transform.bn.RepairQueue;
import org.cofault.transform.bn.Standby;
import org.cofault.transform.lowering.LoweredPattern;
import org.cofault.transform.lowering.SolverModel;

/** Says which parts repair ties into one chain, and how the number of their joint state is made up. */
final class ChainWorking {
    private ChainWorking() {}

    static void write(Html html, LoweredPattern pattern) {
        SolverModel chain = pattern.chain();
        List<List<String>> rows = new ArrayList<>();
        for (LoweredPattern.Digit digit : pattern.digits()) {
            List<String> names = Arrays.stream(digit.members())
                    .mapToObj(member -> chain.elements().get(member).getName())
                    .toList();
            String meaning = digit.radix() == 2 ? "1 if it works, else 0" : "its state, counted from 0";
            rows.add(List.of(
                    String.join(", ", Folding.sliced(names)),
                    names.size() > 1 ? "how many of them work" : meaning,
                    Integer.toString(digit.stride())));
        }
        html.table(Grid.ofText(
                "Chain " + chain.source().getName() + ", of parts that do not fail and recover independently",
                List.of("Parts", "Count", "Weight"),
                rows));
        html.element(
                "p class=\"aside\"",
                chain.source().getCouplings().stream()
                        .map(ChainWorking::tie)
                        .distinct()
                        .collect(Collectors.joining(
                                ", ",
                                "They are tied by ",
                                ", and are solved together as a Markov chain. Its exponent is the sum of"
                                        + " each count times its weight.")));
    }

    private static String tie(Coupling coupling) {
        if (coupling instanceof RepairQueue || coupling instanceof Standby) {
            return (coupling instanceof Standby ? "the spares of " : "the crew ") + coupling.getName();
        }
        return "the common cause " + coupling.getName();
    }
}
