package org.cofault.exchange.common;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.Set;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Quantity;
import org.cofault.model.query.Systems;
import org.cofault.model.query.Trends;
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

    public void throwIfAny(String kindOfFile) throws IOException {
        if (!all.isEmpty()) {
            throw new IOException(kindOfFile + " cannot hold this model:\n  " + String.join("\n  ", all));
        }
    }
}
