package org.cofault.design.edits;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cofault.design.shapes.Mention;
import org.cofault.design.shapes.Outline;
import org.cofault.design.shapes.Scope;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Row;
import org.cofault.model.mss.Supported;
import org.cofault.model.mss.Table;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Adds, moves and removes the inputs of blocks and gates. A table's columns follow its inputs. */
public final class Inputs {
    private Inputs() {}

    /** Makes a shape an input of another. A part gains a use; an expression without a name moves. */
    public static void connect(EObject input, EObject owner) {
        if (Outline.partOf(input) == null) {
            move(input, owner);
        } else {
            add(owner, mentionOf(input).toReference());
        }
    }

    /** Moves a shape or a slot to another owner. With the system or a subsystem as owner, it is no longer an input. */
    public static void move(EObject shape, EObject owner) {
        Expression slot = Outline.of(shape).slotOf(shape);
        if (Scope.is(owner)) {
            takeOut(shape);
        } else if (slot == null) {
            add(owner, mentionOf(shape).toReference());
        } else if (Outline.ownerOf(slot) != owner) {
            requireNoCycle(slot, owner);
            requireKnownColumns(slot.eContainer(), slot);
            EObject gap = vacate(slot);
            add(owner, slot);
            remove(gap);
        }
    }

    /** Ends one use. An expression without a name gets one, so that it is not lost. */
    public static void takeOut(EObject shape) {
        Expression slot = Outline.of(shape).slotOf(shape);
        if (slot == null) {
            throw new EditRefusal("This is not an input of anything.");
        }
        EObject gap = slot;
        if (!(slot instanceof PartReference)) {
            gap = vacate(slot);
            Declarations.name(gap, slot);
        }
        remove(gap);
    }

    /** Puts another shape in the place of an input. */
    public static void replace(Expression slot, EObject input) {
        PartReference reference = mentionOf(input).toReference();
        requireNoCycle(reference, Outline.ownerOf(slot));
        requireKnownColumns(slot.eContainer(), reference);
        EcoreUtil.replace(slot, reference);
        if (!(slot instanceof PartReference)) {
            Declarations.name(reference, slot);
        }
    }

    /** Moves an input, a row, a branch or a member of a sequence by some places among its siblings. */
    public static void shift(EObject shape, int places) {
        EObject item = shape instanceof Row || shape instanceof Branch
                ? shape
                : Outline.of(shape).slotOf(shape);
        if (item == null || !item.eContainingFeature().isMany()) {
            throw new EditRefusal("This has no place in an order. Click on an input, a row of a table or a branch.");
        }
        var siblings = Merging.list(item.eContainer(), item.eContainingFeature());
        int from = siblings.indexOf(item);
        int to = from + places;
        if (to < 0 || to >= siblings.size()) {
            throw new EditRefusal("This is the " + (to < 0 ? "first" : "last") + " already.");
        }
        if (item instanceof Expression input) {
            requireKnownColumns(item.eContainer(), input);
            fullRows(item.eContainer()).forEach(row -> row.getConditions().move(to, from));
        }
        siblings.move(to, from);
    }

    static boolean takesInputs(EObject shape) {
        return shape instanceof Composite || shape instanceof Operation || shape instanceof Network;
    }

    static void add(EObject owner, Expression input) {
        requireNoCycle(input, owner);
        if (Outline.body(owner) instanceof Network network) {
            Networks.link(network, network.getSource(), network.getSink(), input);
        } else if (Outline.body(owner) instanceof Operation operation) {
            requireKnownColumns(operation, input);
            fullRows(operation).forEach(row -> row.getConditions().add(MssFactory.eINSTANCE.createCondition()));
            operation.getInputs().add(input);
        } else {
            throw new EditRefusal("This takes no further inputs. Choose a block or a gate with an operation.");
        }
    }

    /** Removes a slot, and with it any nameless expression that it leaves empty. */
    static void remove(EObject slot) {
        EObject item = slot.eContainer() instanceof Link link ? link : slot;
        EObject owner = item.eContainer();
        if (owner instanceof NamedElement named && !item.eContainingFeature().isMany()) {
            throw new EditRefusal(Deletion.leftEmpty(named));
        }
        List<Object> siblings = Merging.list(owner, item.eContainingFeature());
        if (owner instanceof Supported && (siblings.indexOf(item) == 0 || siblings.size() == 2)) {
            throw new EditRefusal("A 'supported' needs the part that is supported and at least one support."
                    + " Type over its label to change it.");
        } else if (siblings.size() > 1) {
            int index = siblings.indexOf(item);
            if (item instanceof Expression input) {
                requireKnownColumns(owner, input);
            }
            fullRows(owner).forEach(row -> row.getConditions().remove(index));
            siblings.remove(index);
        } else if (owner instanceof NamedElement named) {
            throw new EditRefusal(Deletion.leftEmpty(named));
        } else {
            remove(owner);
        }
    }

    /** What a shape stands for, with its path. The shape of an array stands for all its elements. */
    static Mention mentionOf(EObject shape) {
        Part part = Outline.partOf(shape);
        if (part == null) {
            throw new EditRefusal(
                    "This needs a component, or a block or gate with a name. To name one, type over its label.");
        }
        return shape instanceof PartReference ? Mention.in(shape) : Mention.whole(part);
    }

    /** Takes a slot out of the model and returns what holds its place. */
    static PartReference vacate(Expression slot) {
        PartReference gap = MssFactory.eINSTANCE.createPartReference();
        EcoreUtil.replace(slot, gap);
        return gap;
    }

    private static void requireNoCycle(EObject input, EObject owner) {
        Set<EObject> seen = new HashSet<>();
        Deque<EObject> open = new ArrayDeque<>(List.of(input));
        while (!open.isEmpty()) {
            EObject next = open.pop();
            if (next == owner) {
                throw new EditRefusal(
                        "That would make a cycle: a part cannot be an input of itself, even through others.");
            }
            if (seen.add(next)) {
                open.addAll(Outline.slotsIn(next));
                Optional.ofNullable(Outline.partOf(next)).ifPresent(open::add);
            }
        }
    }

    /** A list stands for as many columns as it has parts, and that may depend on a parameter. */
    private static void requireKnownColumns(EObject owner, Expression input) {
        if (owner instanceof Table table
                && (Mention.isList(input) || table.getInputs().stream().anyMatch(Mention::isList))) {
            throw new EditRefusal("The columns of a table cannot follow a list of parts."
                    + " Type over the table's label to change its inputs and rows together.");
        }
    }

    private static List<Row> fullRows(EObject owner) {
        return owner instanceof Table table
                ? table.getRows().stream()
                        .filter(row ->
                                row.getConditions().size() == table.getInputs().size())
                        .toList()
                : List.of();
    }
}
