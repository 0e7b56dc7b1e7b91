package org.cofault.design.services;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.design.shapes.Amounts;
import org.cofault.design.shapes.EventGrid;
import org.cofault.design.shapes.Outline;
import org.cofault.design.shapes.Phrases;
import org.cofault.design.shapes.Scope;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.BranchKind;
import org.cofault.model.mss.Chance;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.Given;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.SequenceEnd;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Transfer;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The shapes of the event-tree diagram and their words. */
public class EventTreeServices {
    private static final Pattern HEADING_LINE = Pattern.compile("(.{1,20}|\\S+)(?:\\s+|$)");

    /** Whether the element can have the diagram: a system, for all its trees, or one tree. */
    public boolean hasTrees(EObject element) {
        return element instanceof EventTree || element.eClass() == MssPackage.Literals.SYSTEM_MODEL;
    }

    public List<EventTree> trees(EObject shown) {
        return shown instanceof EventTree tree ? List.of(tree) : Scope.declared(shown, EventTree.class);
    }

    /** The starts, steps and branches of the trees. */
    public List<EObject> steps(EObject shown) {
        return trees(shown).stream()
                .flatMap(tree -> EventGrid.of(tree).shapes().stream())
                .toList();
    }

    public List<Route> headings(EObject shown) {
        return trees(shown).stream()
                .flatMap(tree -> EventGrid.of(tree).headings().stream())
                .toList();
    }

    public List<EObject> following(EObject shape) {
        return EventGrid.after(shape);
    }

    public boolean isEnd(EObject shape) {
        return EventGrid.isEnd(shape);
    }

    /** The parts that a fork or a condition can ask about. */
    public List<Part> askable(EObject place) {
        return Systems.files(Systems.enclosing(place, SystemModel.class)).stream()
                .flatMap(file -> Systems.declared(file, Part.class).stream())
                .toList();
    }

    /** The trees that a path at the place can go on in. */
    public List<EventTree> otherTrees(EObject place) {
        return Scope.declared(place, EventTree.class).stream()
                .filter(tree -> !EcoreUtil.isAncestor(tree, place))
                .toList();
    }

    /** Whether a branch is for success, for failure, or for neither as such. */
    public String outlook(Branch branch) {
        boolean zero = branch.getKind() == BranchKind.LEVEL
                && branch.getLevel() != null
                && branch.getLevel().signum() == 0;
        return branch.getKind() == BranchKind.WORKS
                ? "works"
                : zero || branch.getKind() == BranchKind.FAILS ? "fails" : "";
    }

    public String stepLabel(EObject shape) {
        if (shape instanceof EventTree tree) {
            return LabelServices.lines(tree.getName(), LabelServices.caption(tree), Phrases.definition(tree));
        } else if (shape instanceof SequenceEnd end) {
            return columns(end.getName(), Objects.toString(end.getEndState(), ""), Amounts.of(end.getConsequence()));
        }
        return (shape instanceof Given
                        ? "given "
                        : shape instanceof Chance ? "chance " : shape instanceof Transfer ? " " : "")
                + Phrases.of(shape);
    }

    /** The heading of the ends, with as much as they say. */
    public String legendLabel(EventTree tree) {
        List<SequenceEnd> ends = steps(tree).stream()
                .filter(SequenceEnd.class::isInstance)
                .map(SequenceEnd.class::cast)
                .toList();
        return columns(
                "Sequence",
                ends.stream().anyMatch(end -> end.getEndState() != null) ? "end state" : "",
                ends.stream().anyMatch(end -> end.getConsequence() != null) ? "consequence" : "");
    }

    public String headingLabel(Fork fork) {
        if (fork.getPart() == null) {
            return HEADING_LINE
                    .matcher(Objects.toString(fork.getTitle(), ""))
                    .replaceAll("$1\n")
                    .strip();
        }
        Part part = Outline.partOf(fork.getPart());
        return LabelServices.lines(Phrases.of(fork), part == null ? "" : LabelServices.caption(part));
    }

    private static String columns(String... cells) {
        return Stream.of(cells).filter(words -> !words.isEmpty()).collect(Collectors.joining("  ·  ", " ", ""));
    }
}
