package org.cofault.design.shapes;

import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Operation;
import org.cofault.model.query.OperationKind;
import org.eclipse.emf.ecore.EObject;

/**
 * A point where wires meet. The model has no element for it, so it borrows one end of another: of its network, of the
 * first link that mentions it, or of an operation whose inputs stand side by side.
 *
 * @param start whether it is the end where flow enters the anchor
 */
public record Junction(EObject anchor, boolean start) {
    /** Where the wire into a slot comes from; null in a chain. */
    public static Junction before(Expression slot) {
        return slot.eContainer() instanceof Link link ? named(link, link.getFrom()) : rail(slot, true);
    }

    /** Where the wire out of a slot leads; null in a chain. */
    public static Junction after(Expression slot) {
        return slot.eContainer() instanceof Link link ? named(link, link.getTo()) : rail(slot, false);
    }

    /** Whether the failure of any one input fails the whole, so that the inputs are drawn one after another. */
    public static boolean isChain(EObject operation) {
        return OperationKind.is(operation, kind -> switch (kind) {
            case SERIES, SUPPORTED, OR -> true;
            case PARALLEL, SUM, NEEDS, TABLE, NETWORK, AND, NOT, XOR, VOTE, PAND, POR, COLDSPARE, WARMSPARE, HOTSPARE ->
                false;
        });
    }

    public static Set<Junction> in(EObject shape) {
        Set<Junction> found = new LinkedHashSet<>();
        if (Outline.body(shape) instanceof Network network) {
            found.add(new Junction(network, true));
            found.add(new Junction(network, false));
        }
        for (Expression slot : Outline.slotsIn(shape)) {
            found.add(before(slot));
            found.add(after(slot));
        }
        found.remove(null);
        return found;
    }

    /** Null outside a network. */
    public Network network() {
        return (anchor instanceof Link ? anchor.eContainer() : anchor) instanceof Network network ? network : null;
    }

    /** Empty outside a network. */
    public String name() {
        if (anchor instanceof Link link) {
            return start ? link.getFrom() : link.getTo();
        }
        if (anchor instanceof Network network) {
            return start ? network.getSource() : network.getSink();
        }
        return "";
    }

    private static Junction rail(Expression slot, boolean start) {
        return slot.eContainer() instanceof Operation operation
                        && !isChain(operation)
                        && operation.getInputs().size() > 1
                ? new Junction(operation, start)
                : null;
    }

    private static Junction named(Link link, String name) {
        if (!(link.eContainer() instanceof Network network)) {
            return null;
        }
        return Stream.<EObject>concat(Stream.of(network), network.getLinks().stream())
                .flatMap(anchor -> Stream.of(new Junction(anchor, true), new Junction(anchor, false)))
                .filter(junction -> Objects.equals(junction.name(), name))
                .findFirst()
                .orElseThrow();
    }
}
