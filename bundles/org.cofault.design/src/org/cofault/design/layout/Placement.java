package org.cofault.design.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.elk.core.math.ElkRectangle;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * Gives new shapes and edges their place, within the change that makes them.
 *
 * <p>The diagram is first arranged as a whole, in memory. A tree or a frame that a tool has added to takes its part of
 * that, unless one of its shapes was moved by hand. Everything else goes back to where it was, and gives way only to
 * what has grown into it.
 */
public final class Placement {
    private final Box root;
    private final String kind;
    private final Set<EObject> added;
    private final boolean mayRearrange;
    /** Where the arrangement put each box, and where the diagram had it, both in the diagram's coordinates. */
    private final Map<Box, ElkRectangle> arranged = new HashMap<>();

    private final Map<Box, ElkRectangle> before = new HashMap<>();
    /** The boxes that take their size from the arrangement. */
    private final Set<Box> sized = new HashSet<>();

    private Placement(EObject diagram, Set<EObject> added, boolean byTool) {
        this.added = added;
        root = Notation.read(diagram);
        kind = Notation.diagramKind(diagram);
        // States have no order that would be worth the place that the user chose.
        mayRearrange = byTool && !kind.equals("ComponentStates");
    }

    /**
     * The views of shapes and edges that these changes have added, by the GMF diagram of the viewpoint that has them.
     */
    public static Map<EObject, Set<EObject>> addedBy(List<Notification> changes) {
        Map<EObject, Set<EObject>> added = new LinkedHashMap<>();
        for (Notification change : changes) {
            if (change.getFeature() instanceof EReference list
                    && list.getEContainingClass().getEPackage().getName().equals("notation")
                    && Set.of("children", "edges").contains(list.getName())
                    && (change.getEventType() == Notification.ADD || change.getEventType() == Notification.ADD_MANY)) {
                for (Object each :
                        change.getNewValue() instanceof List<?> many ? many : List.of(change.getNewValue())) {
                    if (each instanceof EObject view
                            && Notation.isMapped(view)
                            && !Notation.diagramKind(view).isEmpty()) {
                        added.computeIfAbsent(Notation.get(view, "diagram"), key -> new LinkedHashSet<>())
                                .add(view);
                    }
                }
            }
        }
        return added;
    }

    /** @param byTool false if the diagram only follows its text */
    public static void place(EObject diagram, Set<EObject> added, boolean byTool) {
        new Placement(diagram, added, byTool).place();
    }

    private void place() {
        Arrangement.arrange(root, kind);
        // In an event tree, each place follows from the model.
        if (kind.equals(Staircase.KIND) || root.children.stream().allMatch(this::isNew)) {
            Notation.write(root);
            return;
        }
        List<Box> boxes = root.all().skip(1).filter(box -> !box.isLine()).toList();
        for (Box box : boxes) {
            arranged.put(box, box.area());
            ElkRectangle saved = Notation.saved(box);
            saved.move(
                    box.parent == root ? new KVector() : before.get(box.parent).getPosition());
            before.put(box, saved);
        }
        settle(root);
        for (Box box : boxes) {
            Notation.writePlace(box);
            if (sized.contains(box)) {
                Notation.writeSize(box);
            }
        }
        List<Wire> stale = boxes.stream()
                .flatMap(box -> box.outgoing.stream())
                .filter(this::isStale)
                .toList();
        stale.forEach(this::mend);
        Detours.route(root, root.children.stream().anyMatch(box -> box.is("Gate", "Event")));
        stale.stream().filter(wire -> !wire.points.isEmpty()).forEach(Notation::write);
    }

    /** Places the shapes directly within the diagram or a frame. */
    private void settle(Box parent) {
        List<Cluster> grown = new ArrayList<>();
        List<Cluster> kept = new ArrayList<>();
        List<Box> fresh = new ArrayList<>();
        List<Cluster> clusters = parent == root
                ? Cluster.among(parent.children)
                : parent.children.stream().map(box -> new Cluster(List.of(box))).toList();
        for (Cluster cluster : clusters) {
            List<Box> old = cluster.boxes().stream().filter(box -> !isNew(box)).toList();
            boolean changed = cluster.all().anyMatch(this::hasNews);
            if (!old.isEmpty() && changed && isOursToArrange(cluster)) {
                ElkRectangle anchor = Notation.saved(old.get(0));
                cluster.moveTo(old.get(0), anchor.x, anchor.y);
                cluster.keepInside();
                cluster.all().forEach(sized::add);
                grown.add(cluster);
                continue;
            }
            cluster.boxes().stream().filter(this::isNew).forEach(fresh::add);
            old.forEach(this::restore);
            if (!old.isEmpty()) {
                (old.stream().anyMatch(sized::contains) ? grown : kept).add(new Cluster(old));
            }
        }
        List<Box> placed = makeRoom(grown, kept);
        for (Cluster cluster : Cluster.among(fresh)) {
            moveToWish(cluster, placed);
            cluster.keepInside();
            cluster.avoid(placed);
            cluster.all().forEach(sized::add);
            placed.addAll(cluster.boxes());
        }
    }

    /** Shapes that the user let overlap stay so. */
    private static List<Box> makeRoom(List<Cluster> grown, List<Cluster> kept) {
        List<Cluster> all = Stream.concat(grown.stream(), kept.stream())
                .sorted(Comparator.comparing(cluster -> !cluster.boxes().get(0).is("System")))
                .toList();
        List<Box> placed = new ArrayList<>();
        List<Box> intruders = new ArrayList<>();
        for (Cluster cluster : all) {
            boolean pushed = cluster.overlaps(grown.contains(cluster) ? placed : intruders);
            if (pushed) {
                cluster.avoid(placed);
            }
            if (pushed || grown.contains(cluster)) {
                intruders.addAll(cluster.boxes());
            }
            placed.addAll(cluster.boxes());
        }
        return placed;
    }

    private boolean isOursToArrange(Cluster cluster) {
        // A frame that was moved as a whole may still be arranged within.
        Stream<Box> inner = cluster.all().skip(cluster.boxes().size() == 1 ? 1 : 0);
        boolean hasStructure =
                cluster.boxes().size() > 1 || cluster.boxes().get(0).is("Frame");
        return mayRearrange && hasStructure && inner.filter(box -> !isNew(box)).noneMatch(Notation::isPinned);
    }

    private void restore(Box box) {
        ElkRectangle saved = Notation.saved(box);
        box.x = saved.x;
        box.y = saved.y;
        if (box.is("Frame")) {
            settle(box);
            Arrangement.enclose(box);
            saved = Notation.saved(box);
        }
        if (box.all().skip(1).anyMatch(this::isNew) && (box.width >= saved.width || box.height >= saved.height)) {
            sized.add(box);
        } else {
            box.width = saved.width;
            box.height = saved.height;
        }
    }

    /** Beside what the structure ties it to, else at the click, else near what it concerns. */
    private void moveToWish(Cluster cluster, List<Box> placed) {
        if (moveBeside(cluster, placed, false)) {
            return;
        }
        cluster.boxes().stream()
                .filter(Notation::hasPlace)
                .map(Notation::saved)
                .findFirst()
                .ifPresentOrElse(
                        click -> cluster.moveTo(cluster.boxes().get(0), click.x, click.y),
                        () -> moveBeside(cluster, placed, true));
    }

    private boolean moveBeside(Cluster cluster, List<Box> placed, boolean detour) {
        for (Box box : cluster.boxes()) {
            Optional<Box> neighbour = box.wires()
                    .filter(wire -> wire.detour == detour)
                    .map(wire -> wire.from == box ? wire.to : wire.from)
                    .filter(placed::contains)
                    .min(Comparator.comparingDouble(
                            other -> offset(arranged, other, box).length()));
            if (neighbour.isPresent()) {
                KVector offset = offset(arranged, neighbour.get(), box);
                cluster.moveTo(box, neighbour.get().x + offset.x, neighbour.get().y + offset.y);
                return true;
            }
        }
        return false;
    }

    private boolean isStale(Wire wire) {
        return added.contains(wire.view)
                || Stream.of(wire.from, wire.to).anyMatch(sized::contains)
                || !liesAs(before, wire);
    }

    /** Keeps the arrangement's course if it still fits. A wire left without points is led around the shapes. */
    private void mend(Wire wire) {
        if (!wire.detour
                && liesAs(arranged, wire)
                && Stream.of(wire.from, wire.to).allMatch(this::hasArrangedSize)) {
            return;
        }
        wire.points.clear();
        ElkRectangle from = wire.from.area();
        ElkRectangle to = wire.to.area();
        if (Trees.isInput(wire) && from.y > to.getMaxY()) {
            Trees.connect(wire);
        } else if (Trees.isInput(wire)) {
            wire.hanging = false;
        } else if (!wire.detour && wire.from.parent != root && from.getMaxX() < to.x) {
            double middle = (from.getMaxX() + to.x) / 2;
            wire.at(wire.from, 1, 0.5)
                    .through(middle, from.getCenter().y)
                    .through(middle, to.getCenter().y)
                    .at(wire.to, 0, 0.5);
        }
    }

    /** Whether the ends of the wire lie to each other as they did in those places. */
    private static boolean liesAs(Map<Box, ElkRectangle> places, Wire wire) {
        if (!places.containsKey(wire.to)) {
            return true;
        }
        KVector now = wire.to.area().getPosition().sub(wire.from.area().getPosition());
        return now.distance(offset(places, wire.from, wire.to)) < 1;
    }

    private boolean hasArrangedSize(Box box) {
        ElkRectangle area = arranged.getOrDefault(box, box.area());
        return box.width == area.width && box.height == area.height;
    }

    private static KVector offset(Map<Box, ElkRectangle> places, Box from, Box to) {
        return places.get(to).getPosition().sub(places.get(from).getPosition());
    }

    private boolean hasNews(Box box) {
        return isNew(box) || box.outgoing.stream().anyMatch(wire -> !wire.detour && added.contains(wire.view));
    }

    private boolean isNew(Box box) {
        return box != root && (added.contains(box.view) || isNew(box.parent));
    }
}
