package org.cofault.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.cofault.model.mss.Quantity;
import org.cofault.report.diagram.NodeWording;
import org.cofault.report.internal.Grid;
import org.cofault.report.internal.Numbers;
import org.cofault.transform.bn.DiscreteTimeNetwork;
import org.cofault.transform.bn.TimeNode;
import org.cofault.transform.calculus.Constraint;
import org.cofault.transform.calculus.DynamicModule;
import org.cofault.transform.calculus.FailureTime;
import org.cofault.transform.calculus.Trigger;
import org.cofault.transform.calculus.Wait;
import org.cofault.transform.numbers.Valuation;
import org.eclipse.emf.ecore.EObject;

/** Lists the model of a dynamic module: the rules of its chain, or the nodes of its discrete-time network. */
final class DynamicWorking {
    private DynamicWorking() {}

    static void write(Html html, EObject model) {
        html.table(model instanceof DiscreteTimeNetwork network ? nodes(network) : rules((DynamicModule) model));
    }

    private static Grid rules(DynamicModule module) {
        List<List<String>> rows = new ArrayList<>();
        for (FailureTime element : module.getElements()) {
            rows.add(List.of(name(element), NodeWording.of(element), names(element.getInputs())));
            for (Wait wait : element.getWaits()) {
                String pace = wait.getDormancy() == null
                        ? "does not age"
                        : "fails at " + number(wait.getDormancy()) + " of its rate";
                rows.add(
                        wait.getSpare() == element
                                ? List.of(name(element), pace + " until it is claimed", "")
                                : List.of(name(element), pace + " until the claim of", name(wait.getSpare())));
            }
        }
        for (Trigger trigger : module.getTriggers()) {
            String chance = trigger.getChance() == null ? "" : " with probability " + number(trigger.getChance());
            rows.add(List.of(name(trigger.getDependent()), "fails" + chance + " just after", name(trigger.getCause())));
        }
        for (Constraint constraint : module.getConstraints()) {
            rows.add(List.of(
                    "",
                    constraint.isOrdered() ? "failures only in the order" : "at most one failure among",
                    names(constraint.getMembers())));
        }
        return Grid.ofText(
                "Dynamic module " + module.getName() + ", as the rules of a chain",
                List.of("Element", "Rule", "Inputs"),
                rows);
    }

    private static Grid nodes(DiscreteTimeNetwork network) {
        List<TimeNode> nodes = network.getNodes();
        Function<TimeNode, String> label = node -> "T" + (nodes.indexOf(node) + 1);
        List<List<String>> rows = nodes.stream()
                .map(node -> List.of(
                        label.apply(node),
                        table(node),
                        node.getParents().stream().map(label).collect(Collectors.joining(", ")),
                        network.getOutputs().contains(node) ? "yes" : ""))
                .toList();
        return Grid.ofText(
                "Dynamic module " + network.getModule().getName() + ", as a discrete-time BN model",
                List.of("Node", "Interval of", "Parents", "Output"),
                rows);
    }

    private static String table(TimeNode node) {
        return switch (node.getKind()) {
            case LIFETIME ->
                "the failure of " + name(node.getElement())
                        + (node.getParents().isEmpty() ? "" : ", claimed in that of its parent");
            case DRAW -> "a draw at the start, with probability " + Numbers.rounded(node.getChance());
            case NEVER -> "no failure";
            case RANK ->
                node.getRank() == 1
                        ? "the earliest parent"
                        : node.getRank() == node.getParents().size()
                                ? "the latest parent"
                                : "failure no. " + node.getRank() + " among the parents";
            case IN_ORDER, PAND -> "the second parent, if the first came before";
            case POR -> "the first parent, if the second is no earlier";
        };
    }

    private static String number(Quantity quantity) {
        return Numbers.rounded(Valuation.NOMINAL.of(quantity));
    }

    private static String names(List<FailureTime> elements) {
        return elements.stream().map(DynamicWorking::name).collect(Collectors.joining(", "));
    }

    /** Helpers bear the name of their part, so their position tells them apart. */
    private static String name(FailureTime element) {
        List<FailureTime> namesakes = ((DynamicModule) element.eContainer())
                .getElements().stream()
                        .filter(other -> other.getName().equals(element.getName()))
                        .toList();
        return element.getName() + (namesakes.size() == 1 ? "" : "#" + (namesakes.indexOf(element) + 1));
    }
}
