package org.cofault.design.edits;

import java.util.List;
import java.util.stream.Stream;
import org.cofault.design.shapes.Junction;
import org.cofault.design.shapes.Outline;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.Network;
import org.eclipse.emf.ecore.EObject;

/** Edits of links and junctions. */
public final class Networks {
    private Networks() {}

    /** Joins two junctions through a new component. */
    public static void connect(Junction from, Junction to, boolean twoWay) {
        Network network = requireSame(from.network(), to);
        link(network, from.name(), to.name(), Creation.component(network)).setTwoWay(twoWay);
    }

    /** Moves the start or the end of the link that holds a slot. */
    public static void reconnect(EObject slot, boolean start, Junction junction) {
        Link link = requireLink(slot);
        requireSame((Network) link.eContainer(), junction);
        link.eSet(start ? MssPackage.Literals.LINK__FROM : MssPackage.Literals.LINK__TO, junction.name());
    }

    public static void rename(Junction junction, String text) {
        Network network = requireSame(junction.network(), junction);
        String old = junction.name();
        String name = Typing.name(text);
        if (!name.equals(old) && names(network).anyMatch(name::equals)) {
            throw new EditRefusal("The network has a junction '" + name + "' already.");
        }
        for (EObject each : Stream.<EObject>concat(Stream.of(network), network.getLinks().stream())
                .toList()) {
            each.eClass().getEAttributes().stream()
                    .filter(end -> old.equals(each.eGet(end)))
                    .forEach(end -> each.eSet(end, name));
        }
    }

    /** Deletes the links that meet at a junction. */
    public static void delete(Junction junction) {
        String name = junction.name();
        List.copyOf(requireSame(junction.network(), junction).getLinks()).stream()
                .filter(link -> name.equals(link.getFrom()) || name.equals(link.getTo()))
                .forEach(link -> Inputs.takeOut(link.getCapacity()));
    }

    /** Puts a junction and a new component behind the shape on a link. */
    static void split(EObject shape) {
        Link link = requireLink(Outline.of(shape).slotOf(shape));
        Network network = (Network) link.eContainer();
        String junction = Declarations.freshName("j", names(network));
        link(network, junction, link.getTo(), Creation.component(network)).setTwoWay(link.isTwoWay());
        link.setTo(junction);
    }

    static Link link(Network network, String from, String to, Expression capacity) {
        Link link = MssFactory.eINSTANCE.createLink();
        link.setFrom(from);
        link.setTo(to);
        link.setCapacity(capacity);
        network.getLinks().add(link);
        return link;
    }

    private static Stream<String> names(Network network) {
        return Junction.in(network).stream().map(Junction::name);
    }

    private static Link requireLink(EObject slot) {
        if (slot != null && slot.eContainer() instanceof Link link) {
            return link;
        }
        throw new EditRefusal("This needs a part that lies on a link of a network.");
    }

    private static Network requireSame(Network network, Junction junction) {
        if (network == null || network != junction.network()) {
            throw new EditRefusal("This needs the named junctions of one network.");
        }
        return network;
    }
}
