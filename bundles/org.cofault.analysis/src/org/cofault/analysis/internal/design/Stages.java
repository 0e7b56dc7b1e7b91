package org.cofault.analysis.internal.design;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Block;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Combination;
import org.cofault.model.mss.CombinationKind;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Index;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Systems;
import org.cofault.solver.util.Partition;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * Splits a model whose top is a series into stages that share no part, cause or choice. Each becomes a model of its
 * own, so that it can be analysed for its own choices alone. This reads the model as written, since its instance has
 * only the arrays of one design.
 */
final class Stages {
    /** @param choices their numbers in the design space */
    record Stage(SystemModel model, int[] choices) {}

    private final SystemModel model;
    private final DesignSpace space;
    private final Set<Declaration> spine = new HashSet<>();
    private final List<Expression> inputs = new ArrayList<>();
    private final Map<EObject, Set<Declaration>> uses = new HashMap<>();

    private Stages(SystemModel model, DesignSpace space) {
        this.model = model;
        this.space = space;
    }

    /** Empty if the top is no such series, or if a choice or a part reaches beyond the stages. */
    static Optional<List<Stage>> of(SystemModel model, DesignSpace space) {
        return new Stages(model, space).split();
    }

    private Optional<List<Stage>> split() {
        Top top = Systems.declared(model, Top.class).get(0);
        if (top.getPath() != null || !(top.getPart() instanceof Block block) || block.getArray() != null) {
            return Optional.empty();
        }
        spine.add(block);
        flatten(block.getExpression());
        List<EObject> roots = new ArrayList<>(inputs);
        model.getDeclarations().stream()
                .filter(own -> isStructure(own) && !spine.contains(own))
                .forEach(roots::add);
        List<Analysis> analyses = Systems.declared(model, Analysis.class);
        roots.addAll(analyses);
        Partition partition = new Partition(roots.size());
        Map<Declaration, Integer> owners = new HashMap<>();
        for (int i = 0; i < roots.size(); i++) {
            for (Declaration used : reach(roots.get(i))) {
                if (spine.contains(used)) {
                    return Optional.empty();
                }
                if (isStructure(used) || space.choices.contains(used)) {
                    owners.putIfAbsent(used, i);
                    partition.join(owners.get(used), i);
                }
            }
        }
        BitSet all = new BitSet();
        all.set(0, roots.size());
        List<Stage> stages = new ArrayList<>();
        for (int[] set : partition.sets(all)) {
            List<EObject> own = Arrays.stream(set).mapToObj(roots::get).toList();
            int[] choices = IntStream.range(0, space.choices.size())
                    .filter(i -> own.stream().anyMatch(root -> reach(root).contains(space.choices.get(i))))
                    .toArray();
            boolean inSeries = set[0] < inputs.size();
            // An array may be empty in the whole series, but a stage of nothing else would then be no model.
            if (inSeries
                    && choices.length > 0
                    && own.stream().filter(inputs::contains).allMatch(Stages::mayVanish)) {
                return Optional.empty();
            }
            if (own.stream().anyMatch(analyses::contains) && (inSeries || choices.length > 0)
                    || !inSeries && choices.length > 0) {
                return Optional.empty();
            }
            if (inSeries) {
                stages.add(new Stage(modelOf(own), choices));
            }
        }
        return Optional.of(stages);
    }

    private static boolean mayVanish(EObject input) {
        return input instanceof PartReference
                && EcoreUtil.<Index>getObjectsByType(contents(input), MssPackage.Literals.INDEX).stream()
                        .anyMatch(index -> index.getFirst() == null || index.getLast() != null);
    }

    private static List<EObject> contents(EObject root) {
        List<EObject> all = new ArrayList<>();
        root.eAllContents().forEachRemaining(all::add);
        return all;
    }

    private void flatten(Expression expression) {
        if (expression instanceof Combination series && series.getKind() == CombinationKind.SERIES) {
            series.getInputs().forEach(this::flatten);
        } else if (expression instanceof PartReference reference
                && reference.getPath() == null
                && reference.getPart() instanceof Block block
                && block.getArray() == null
                && block.getExpression() instanceof Combination inner
                && inner.getKind() == CombinationKind.SERIES
                && isUsedOnce(block)) {
            spine.add(block);
            flatten(inner);
        } else {
            inputs.add(expression);
        }
    }

    private boolean isUsedOnce(Block block) {
        return EcoreUtil.UsageCrossReferencer.find(block, model).size() == 1;
    }

    private static boolean isStructure(Declaration declaration) {
        return declaration instanceof Part
                || declaration instanceof CcfGroup
                || declaration instanceof Dependency
                || declaration instanceof Restriction
                || declaration instanceof Crew;
    }

    /** The declarations of the files that an element is, or refers to in any number of steps. */
    private Set<Declaration> reach(EObject root) {
        return uses.computeIfAbsent(root, key -> {
            Set<Declaration> found = new LinkedHashSet<>();
            Deque<EObject> open = new ArrayDeque<>(List.of(root));
            while (!open.isEmpty()) {
                EObject next = open.remove();
                if (next instanceof Declaration declaration
                        && next.eContainer() instanceof SystemModel
                        && !found.add(declaration)) {
                    continue;
                }
                open.addAll(next.eContents());
                next.eCrossReferences().stream()
                        .filter(target -> target.eContainer() instanceof SystemModel && !(target instanceof Unit))
                        .forEach(open::add);
            }
            return found;
        });
    }

    private SystemModel modelOf(List<EObject> roots) {
        Set<Declaration> needed = new HashSet<>(Systems.declared(model, Import.class));
        roots.forEach(root -> needed.addAll(reach(root)));
        EcoreUtil.Copier copier = new EcoreUtil.Copier();
        SystemModel stage = MssFactory.eINSTANCE.createSystemModel();
        stage.setName(model.getName());
        stage.getDeclarations()
                .addAll(copier.copyAll(model.getDeclarations().stream()
                        .filter(needed::contains)
                        .toList()));
        Combination series = MssFactory.eINSTANCE.createCombination();
        series.setKind(CombinationKind.SERIES);
        series.getInputs()
                .addAll(copier.copyAll(inputs.stream().filter(roots::contains).toList()));
        copier.copyReferences();
        Block block = MssFactory.eINSTANCE.createBlock();
        block.setName(Systems.top(model).orElseThrow().getName());
        block.setExpression(series);
        Top top = MssFactory.eINSTANCE.createTop();
        top.setPart(block);
        stage.getDeclarations().addAll(List.of(block, top));
        return stage;
    }
}
