package org.cofault.model.validation;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;

/**
 * All rules on a system model. A model without blocking findings is complete and meaningful.
 *
 * <p>The rules on form read the model as written, and those on meaning its instance. They run in stages,
 * so that one fault gives one finding: those on the system as a whole wait until its
 * elements are sound. Half-built models are welcome.
 */
public final class ModelValidator {
    private ModelValidator() {}

    /** The findings, rule by rule. The model is not changed. */
    public static List<Finding> validate(SystemModel model) {
        return check(model).findings();
    }

    /** Like {@link #validate}, with the instance that the rules have read. */
    public static CheckedModel check(SystemModel model) {
        return check(model, Map.of());
    }

    /** The same with precise values for some parameters. */
    public static CheckedModel check(SystemModel model, Map<String, BigDecimal> settings) {
        Findings findings = new Findings();
        List<SystemModel> files = Systems.files(model);
        List<Elements> written = files.stream().map(Elements::new).toList();
        if (!written.stream()
                .allMatch(file ->
                        new LimitRules(findings).check(file) && new ReuseRules(findings).checkImports(file.model()))) {
            return new CheckedModel(null, findings.all());
        }
        for (Elements file : written) {
            new CompletenessRules(findings).check(file);
            new NameRules(findings).check(file);
            new FormulaRules(findings).checkPlaces(file);
            new ReuseRules(findings).check(file);
        }
        new NameRules(findings).checkFiles(files, settings.keySet());
        Instantiation instantiation = new Instantiation(model, settings);
        instantiation.findings().forEach(findings::add);
        if (instantiation.isComplete()) {
            new MeaningCheck(instantiation.instance()).check(findings);
        }
        if (!findings.blocked() && !(model instanceof Library)) {
            new UsageRules(findings).checkMentions(written.get(0));
        }
        return new CheckedModel(instantiation.instance(), findings.traced());
    }
}
