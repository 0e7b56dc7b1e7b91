package org.cofault.exchange.openpsa;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.validation.LastCheck;

/**
 * Builds and validates the model of all initiating events. After errors in gates or basic events, it builds the model
 * again without the sequences that depend on them.
 */
final class EventTreeReader {
    private static final int MOST_LISTED = 5;

    private final DefinitionIndex definitions;
    private final Element root;
    private final Notes notes;
    private final EventTreeIndex index;
    private final EndStates endStates;
    private final Omissions omissions = new Omissions();

    EventTreeReader(DefinitionIndex definitions, Element root, Notes notes) {
        this.definitions = definitions;
        this.root = root;
        this.notes = notes;
        index = new EventTreeIndex(definitions.eventTreeLayer, notes);
        endStates = notes.blocked() ? null : new EndStates(index, notes);
    }

    /** Null if no sequence is free of errors. */
    SystemModel read(Set<String> settings) {
        if (notes.blocked()) {
            return null;
        }
        if (index.starts().isEmpty()) {
            throw definitions
                    .eventTreeLayer
                    .get(0)
                    .fault(
                            Codes.NO_TOP,
                            "No initiating event leads to an event tree. Add a <define-initiating-event> with the"
                                    + " attribute 'event-tree', or choose a fault tree's top with --top NAME.");
        }
        Set<String> reserved = index.starts().stream().map(Definition::name).collect(Collectors.toSet());
        while (true) {
            int faults = notes.faults();
            ModelBuilder builder = new ModelBuilder(definitions, reserved, notes);
            PathWalker walker = new PathWalker(definitions, index, endStates, omissions, builder.numbers());
            List<PathWalker.Start> starts = new ArrayList<>();
            index.starts()
                    .forEach(initiator ->
                            notes.attempt(() -> walker.walk(initiator).ifPresent(starts::add)));
            if (notes.faults() > faults || starts.isEmpty()) {
                return null;
            }
            RouteBuilder routes = new RouteBuilder(builder, notes);
            starts.forEach(routes::add);
            SystemModel model = builder.build(
                    routes.declared(),
                    index.treeOf(index.starts().get(0)).definition().element(),
                    root);
            builder.requireSettable(settings);
            walker.frequencyEvents().forEach(builder::addFrequency);
            if (notes.faults() == faults && isValid(model, builder)) {
                remark(builder, walker);
                return model;
            }
            Set<Definition> tainted = definitions.graph.above(builder.faulty());
            if (!omissions.addAll(
                    starts,
                    ask -> routes.isFaulty(ask)
                            || definitions.graph.inputs(ask.formula(), "").stream()
                                    .anyMatch(tainted::contains))) {
                return null;
            }
        }
    }

    private boolean isValid(SystemModel model, ModelBuilder builder) {
        List<Finding> findings = LastCheck.validate(model);
        List<Finding> faults =
                findings.stream().filter(finding -> finding.severity().blocks()).toList();
        faults.forEach(builder::blame);
        // A fork that has lost a branch to an error need not sum to 1.
        (faults.isEmpty() ? findings : faults)
                .stream()
                        .filter(finding ->
                                omissions.isEmpty() || !finding.code().equals(Codes.BRANCHES_SUM))
                        .forEach(notes::add);
        return faults.isEmpty();
    }

    private void remark(ModelBuilder builder, PathWalker walker) {
        builder.checkUnusedGates();
        if (notes.blocked()) {
            notes.add(omissions.warning(root));
        }
        // The files of a plant share their fault trees, so most hold gates that they do not need.
        builder.tellOfUnused(Severity.NOTE, "any sequence", walker.unused());
        List<Definition> unreached = walker.unreachedSequences();
        if (!unreached.isEmpty()) {
            notes.add(new Problem(
                    Severity.NOTE,
                    Codes.OPENPSA_UNUSED,
                    "No path ends in " + DefinitionIndex.listed(unreached, MOST_LISTED) + ", so there is no result for "
                            + (unreached.size() == 1 ? "that sequence." : "those sequences."),
                    unreached.get(0).element().location()));
        }
    }
}
