package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.EObject;

/**
 * All rules on a system model. A model without blocking findings is complete and meaningful.
 *
 * <p>The rules on form read the model as written, and those on meaning its instance. They run in stages,
 * so that one fault gives one finding: those on the system as a whole wait until its
 * elements are sound. Half-built models are welcome, and nothing recurses along references.
 */
public final class ModelValidator {
    private ModelValidator() {}

    /** The findings, rule by rule. The model is not changed. */
    public static List<Finding> validate(SystemModel model) {
        return check(model).findings();
    }

    /** Like {@link #validate}, with the instance that the rules have read. */
    public static CheckedModel check(SystemModel model) {
        Findings findings = new Findings();
        Elements written = new Elements(model);
        if (!new LimitRules(findings).check(written)) {
            return new CheckedModel(null, findings.all());
        }
        new CompletenessRules(findings).check(written);
        new NameRules(findings).check(written);
        SystemInstance instance = Instantiation.of(model);
        checkMeaning(new Elements(instance), findings);
        return new CheckedModel(
                instance, findings.all().stream().map(Finding::traced).toList());
    }

    /** The rules on meaning alone, for an instance whose values have changed. */
    public static List<Finding> checkMeaning(SystemInstance instance) {
        Findings findings = new Findings();
        checkMeaning(new Elements(instance), findings);
        return findings.all().stream().map(Finding::traced).toList();
    }

    private static void checkMeaning(Elements elements, Findings findings) {
        new QuantityRules(findings).check(elements);
        new FormulaRules(findings).check(elements);
        new StateRules(findings).check(elements);
        new OperationRules(findings).check(elements);
        new NetworkRules(findings).check(elements);
        new GroupRules(findings).check(elements);
        new AnalysisRules(findings).check(elements);
        Structure structure = new Structure(elements, findings);
        if (!findings.blocked()) {
            new TableRules(findings).check(elements, structure);
            Map<EObject, BigDecimal> bounds = LevelBounds.of(structure);
            new DemandRules(findings).check(elements, bounds);
            new DynamicRules(findings).check(elements, structure);
            new SpareRules(findings).check(elements, structure);
            new UsageRules(findings).check(elements, structure);
            new CappedSeriesRules(findings).check(elements, structure, bounds);
            new OperationTraps(findings).check(elements);
            new CauseTraps(findings).check(elements, structure);
        }
    }
}
