package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Top;
import org.cofault.model.query.Couplings;
import org.eclipse.emf.ecore.EObject;

/**
 * The rules on meaning, for one instance. They can be run again after its parameters have been given other values, and
 * those that read no such value are then not repeated.
 */
public final class MeaningCheck {
    private final SystemInstance instance;
    /** What the rules that read no value of a parameter have found. */
    private final Map<String, List<Finding>> settled = new HashMap<>();

    private List<EObject> definitions;
    private Elements elements;
    private Structure structure;

    public MeaningCheck(SystemInstance instance) {
        this.instance = instance;
    }

    /** At the present values. Nothing but parameters may have changed since the last call. */
    public List<Finding> findings() {
        Findings findings = new Findings();
        check(findings);
        return findings.traced();
    }

    void check(Findings findings) {
        if (elements == null || !definitions().equals(definitions)) {
            elements = new Elements(instance);
            definitions = definitions();
        }
        new QuantityRules(findings).check(elements);
        new FormulaRules(findings).check(elements);
        new StateRules(findings).check(elements);
        if (instance.getSource() instanceof Library) {
            return;
        }
        if (!findings.blocked()) {
            once("names", findings, own -> new NameRules(own).checkFullNames(elements));
        }
        new OperationRules(findings).check(elements);
        once("networks", findings, own -> new NetworkRules(own).check(elements));
        new GroupRules(findings).check(elements);
        once("crews", findings, own -> new RepairRules(own).checkMembers(elements));
        new EventTreeRules(findings).check(elements);
        new StudyRules(findings).check(elements);
        new AnalysisRules(findings).check(elements);
        once("cycles", findings, own -> structure = new Structure(elements, own));
        if (!findings.blocked()) {
            once("whole", findings, this::checkWhole);
            new CauseTraps(findings).check(elements, structure);
        }
    }

    /** Levels, counts and times are fixed within an instance, and these rules read no other numbers. */
    private void checkWhole(Findings findings) {
        new TableRules(findings).check(elements, structure);
        BigDecimal[] bounds = LevelBounds.of(structure);
        boolean hasTop = !elements.of(Top.class).isEmpty();
        if (hasTop) {
            new DemandRules(findings).check(elements, structure, bounds);
        }
        Couplings couplings = new Couplings(instance);
        new RepairRules(findings).check(elements, couplings);
        new DynamicRules(findings, couplings).check(elements, structure);
        new SpareRules(findings).check(elements, structure);
        new UsageRules(findings).check(elements, structure);
        if (hasTop) {
            new CappedSeriesRules(findings).check(elements, structure, bounds);
        }
        new OperationTraps(findings).check(elements);
    }

    private void once(String rules, Findings findings, Consumer<Findings> check) {
        settled.computeIfAbsent(rules, key -> {
                    Findings own = new Findings();
                    check.accept(own);
                    return own.all();
                })
                .forEach(findings::add);
    }

    /** A parameter that is set loses its formula or its distribution. */
    private List<EObject> definitions() {
        List<EObject> found = new ArrayList<>();
        elements.of(Parameter.class).forEach(parameter -> found.addAll(parameter.eContents()));
        return found;
    }
}
