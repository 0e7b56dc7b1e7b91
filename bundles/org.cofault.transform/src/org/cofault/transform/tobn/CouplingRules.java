package org.cofault.transform.tobn;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Advice;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.ExponentialLaw;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Spare;
import org.cofault.model.mss.SpareKind;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Couplings;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.Systems;
import org.cofault.transform.Refusal;
import org.cofault.transform.bn.BnFactory;
import org.cofault.transform.bn.ChanceNode;
import org.cofault.transform.bn.Coupling;
import org.cofault.transform.bn.FunctionNode;
import org.cofault.transform.bn.Node;
import org.cofault.transform.bn.Place;
import org.cofault.transform.bn.Standby;
import org.eclipse.emf.ecore.util.InternalEList;

/** Makes the couplings of a network: the rules by which repair ties its roots together. */
final class CouplingRules {
    private final Nodes nodes;
    private final ComponentNodes components;
    private final GroupNodes groups;
    private final Couplings couplings;
    private final List<CcfGroup> causes;
    private final Set<Part> exposed = new HashSet<>();
    private final Map<Part, ChanceNode> hits = new HashMap<>();
    private final Map<Spare, List<Node>> inputs = new HashMap<>();

    CouplingRules(
            Nodes nodes, ComponentNodes components, GroupNodes groups, Couplings couplings, List<CcfGroup> causes) {
        this.nodes = nodes;
        this.components = components;
        this.groups = groups;
        this.couplings = couplings;
        this.causes = causes;
        causes.stream().filter(Couplings::isRecurring).forEach(group -> group.getMembers()
                .forEach(member -> exposed.add(member.getPart())));
    }

    /**
     * If the part's own law is no chain that a recurring shock could act on, a root that is 0 once such a shock has
     * hit.
     * Nothing repairs these parts.
     */
    Optional<Node> hitOn(Part part) {
        if (!exposed.contains(part) || takesHits((Component) part)) {
            return Optional.empty();
        }
        return Optional.of(hits.computeIfAbsent(part, key -> nodes.chance(part, Nodes.chanceOf(null), Nodes.BINARY)));
    }

    void noteInputs(Spare gate, List<Node> own) {
        inputs.put(gate, own);
    }

    /** To be called when every part has its node. */
    List<Coupling> all(SystemInstance model) {
        List<Coupling> all = new ArrayList<>();
        for (CcfGroup group : causes) {
            Stream<Part> members = group.getMembers().stream().map(Member::getPart);
            if (Couplings.isRecurring(group)) {
                all.add(filled(
                        BnFactory.eINSTANCE.createRecurringShock(),
                        group,
                        members.map(part -> hits.containsKey(part) ? hits.get(part) : root(part))));
            } else if (couplings.isChained(group)) {
                all.add(filled(BnFactory.eINSTANCE.createRateGroup(), group, members.map(this::root)));
            }
        }
        for (Crew crew : Systems.declared(model, Crew.class)) {
            if (crew.getSize() < crew.getParts().size()) {
                all.add(filled(
                        BnFactory.eINSTANCE.createRepairQueue(),
                        crew,
                        crew.getParts().stream().map(member -> root(member.getPart()))));
            }
        }
        couplings.reasons().keySet().stream()
                .filter(this::waitsOrStarts)
                .forEach(component -> all.add(standby(component)));
        return all;
    }

    /** The nodes that a coupling changes or reads, with all below them. */
    static Set<Node> reach(Coupling coupling) {
        Deque<Node> open = new ArrayDeque<>(coupling.getMembers());
        if (coupling instanceof Standby standby) {
            standby.getPlaces().forEach(place -> {
                open.add(place.getInput());
                open.addAll(place.getAhead());
            });
        }
        Set<Node> reach = new LinkedHashSet<>();
        while (!open.isEmpty()) {
            Node node = open.remove();
            if (reach.add(node) && node instanceof FunctionNode function) {
                open.addAll(function.getParents());
            }
        }
        return reach;
    }

    private boolean takesHits(Component component) {
        Behaviour behaviour = Systems.behaviour(component);
        boolean chain = behaviour instanceof StateSpace space
                ? !space.getTransitions().isEmpty()
                : behaviour instanceof ExponentialLaw
                        || LawKind.of((Law) behaviour).history() == LawKind.History.RENEWED;
        return chain && !groups.splits(component);
    }

    private boolean waitsOrStarts(Component component) {
        return couplings.isStandby(component)
                && (((Law) Systems.behaviour(component)).getFailstart() != null
                        || couplings.berths(component).stream()
                                .anyMatch(berth ->
                                        berth.position() > 0 && berth.gate().getKind() != SpareKind.HOT));
    }

    private Standby standby(Component component) {
        Standby standby = filled(BnFactory.eINSTANCE.createStandby(), component, Stream.of(root(component)));
        for (Couplings.Berth berth : couplings.berths(component)) {
            Place place = BnFactory.eINSTANCE.createPlace();
            place.setGate(berth.gate());
            place.setInput(inputs.get(berth.gate()).get(berth.position()));
            place.getAhead().addAll(inputs.get(berth.gate()).subList(0, berth.position()));
            standby.getPlaces().add(place);
        }
        for (Node node : reach(standby)) {
            if (Nodes.moduleStateOf(node) != null) {
                throw new Refusal(
                        Severity.ERROR,
                        Codes.NO_FORM,
                        "'" + Nodes.moduleStateOf(node).getElement().getName()
                                + "' acts both on a spare gate with repair and on a dynamic gate without, which"
                                + " Cofault cannot analyse together.",
                        Advice.of("Give each its own cause, or make the shock 'recurring'."),
                        node.getSource());
            }
        }
        return standby;
    }

    private ChanceNode root(Part part) {
        return components.ownRoot((Component) part);
    }

    private static <C extends Coupling> C filled(C coupling, NamedDeclaration source, Stream<ChanceNode> members) {
        coupling.setName(source.getName());
        coupling.setSource(source);
        members.forEach(((InternalEList<ChanceNode>) coupling.getMembers())::addUnique);
        return coupling;
    }
}
