package org.cofault.design.shapes;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Index;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.NameReference;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Path;
import org.cofault.model.mss.State;
import org.cofault.model.mss.Step;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A part with the path into it, as an input, a member, a trigger, a victim or the top has them.
 *
 * @param path null if there is none
 */
public record Mention(Part part, Path path) {
    /** What a reference, a member, a dependency, an argument or a top mentions. Its part is null if that is none. */
    public static Mention in(EObject holder) {
        if (holder instanceof Argument argument) {
            return argument.getPart() != null
                    ? in(argument.getPart())
                    : new Mention(
                            argument.getValue() instanceof NameReference name && name.getTarget() instanceof Part part
                                    ? part
                                    : null,
                            null);
        }
        return new Mention((Part) holder.eGet(partFeature(holder)), (Path) holder.eGet(pathFeature(holder)));
    }

    /** The part, or every element of it if it is an array. */
    public static Mention whole(Part part) {
        return new Mention(part, null).withEveryElement(part.getArray() != null);
    }

    public static List<Mention> victimsOf(State state) {
        return Stream.concat(
                        state.getVictims().stream().map(victim -> new Mention(victim, null)),
                        state.getVictimPaths().stream().map(Mention::in))
                .toList();
    }

    /** Whether the input may stand for any number of parts. */
    public static boolean isList(Expression input) {
        return input instanceof PartReference reference
                && reference.getPath() != null
                && Stream.concat(
                                Stream.of(reference.getPath().getIndex()),
                                reference.getPath().getSteps().stream().map(Step::getIndex))
                        .anyMatch(index -> index != null && (index.getFirst() == null || index.getLast() != null));
    }

    /** Whether it neither picks elements nor reaches inside. */
    public boolean isWhole() {
        return path == null || path.getSteps().isEmpty() && isEvery(path.getIndex());
    }

    /** The same for a part that has become an array, or has ceased to be one. An index that picks is kept. */
    public Mention withEveryElement(boolean array) {
        Path changed = path == null ? MssFactory.eINSTANCE.createPath() : EcoreUtil.copy(path);
        if (changed.getIndex() == null || isEvery(changed.getIndex())) {
            changed.setIndex(array ? MssFactory.eINSTANCE.createIndex() : null);
        }
        return new Mention(part, changed.eContents().isEmpty() ? null : changed);
    }

    /** Replaces all that the holder mentions. */
    public <T extends EObject> T putInto(T holder) {
        if (holder instanceof Argument argument) {
            // As the parser reads them, a bare name is a value and only a path is a part.
            NameReference name = MssFactory.eINSTANCE.createNameReference();
            name.setTarget(part);
            argument.setValue(path == null ? name : null);
            argument.setPart(path == null ? null : toReference());
            return holder;
        }
        holder.eSet(partFeature(holder), part);
        if (!EcoreUtil.equals(path, in(holder).path)) {
            holder.eSet(pathFeature(holder), EcoreUtil.copy(path));
        }
        return holder;
    }

    public PartReference toReference() {
        return putInto(MssFactory.eINSTANCE.createPartReference());
    }

    /** Such as {@code train[*].valve}. */
    public String text() {
        return Phrases.name(part) + pathText();
    }

    /** What follows the name of the part. */
    public String pathText() {
        return path == null
                ? ""
                : text(path.getIndex())
                        + path.getSteps().stream()
                                .map(step -> "." + Phrases.name(step.getPart()) + text(step.getIndex()))
                                .collect(Collectors.joining());
    }

    private static String text(Index index) {
        if (index == null) {
            return "";
        }
        return isEvery(index) ? "[*]" : "[" + Phrases.span(index.getFirst(), index.getLast()) + "]";
    }

    private static boolean isEvery(Index index) {
        return index != null && index.getFirst() == null;
    }

    private static EStructuralFeature partFeature(EObject holder) {
        return holder.eClass().getEStructuralFeature(holder instanceof Dependency ? "trigger" : "part");
    }

    private static EStructuralFeature pathFeature(EObject holder) {
        return holder.eClass().getEStructuralFeature("path");
    }
}
