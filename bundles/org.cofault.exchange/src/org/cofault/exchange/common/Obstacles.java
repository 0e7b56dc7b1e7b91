package org.cofault.exchange.common;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Set;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Split;
import org.cofault.model.query.Couplings;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
import org.cofault.model.trace.Origins;
import org.cofault.model.validation.Wording;
import org.eclipse.emf.ecore.EObject;

/** Collects all that a format cannot hold of a model, so that the user hears of it at once. */
public final class Obstacles {
    private final Set<String> all = new LinkedHashSet<>();

    /** Notes a fact about the declaration that holds the element. */
    public void add(EObject element, String fact) {
        NamedDeclaration owner = Systems.enclosing(element, NamedDeclaration.class);
        all.add(Wording.kind(owner) + " '" + owner.getName() + "' " + fact);
    }

    /** The nominal value, which must be the only one. */
    public BigDecimal precise(Quantity quantity) {
        Trends.of(quantity).keySet().forEach(parameter -> add(parameter, "is imprecise"));
        return Systems.nominal(quantity);
    }

    /** For a component that is not just working or failed. */
    public void addStates(Component component) {
        add(
                component,
                Origins.source(Systems.behaviour(component)) instanceof Profile
                        ? "is a 'profile' with other levels than one working and one failed"
                        : "has other states than one working and one failed");
    }

    /** Adds the constructs of repair, which no format of fault trees has. */
    public void addRepair(SystemInstance model) {
        Systems.declared(model, Crew.class).forEach(crew -> add(crew, "limits repairs"));
        Couplings couplings = new Couplings(model);
        for (CcfGroup group : Systems.declared(model, CcfGroup.class)) {
            if (Couplings.isRecurring(group) || couplings.isChained(group)) {
                add(
                        group,
                        Couplings.isRecurring(group)
                                ? "is 'recurring'"
                                : ((Parametric) group.getCause()).getSplit() == Split.RATE
                                        ? "has 'split rate', with members that are renewed each on its own"
                                        : "has members that are renewed each on its own");
            }
        }
        for (Component component : Systems.declared(model, Component.class)) {
            if (Systems.behaviour(component) instanceof Law law && law.getFailstart() != null) {
                add(component, "has 'failstart'");
            }
        }
        Systems.demandPart(model).ifPresent(load -> add(load, "is the demand"));
    }

    public void addEventTrees(SystemInstance model) {
        Systems.declared(model, EventTree.class).forEach(tree -> add(tree, "is an event tree"));
    }

    public void throwIfAny(String kindOfFile) throws IOException {
        if (!all.isEmpty()) {
            throw new IOException(kindOfFile + " cannot hold this model:\n  " + String.join("\n  ", all));
        }
    }
}
