package org.cofault.analysis.internal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.Parameter;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Writes precise parameter values into an instance, which nobody else may use. */
public final class ParameterSettings {
    private final SystemInstance instance;
    private final Map<String, Parameter> parameters = new HashMap<>();
    /** Copies of the parameters that are set, as they were before. */
    private final Map<Parameter, Parameter> originals = new HashMap<>();

    public ParameterSettings(SystemInstance instance) {
        this.instance = instance;
        Systems.declared(instance, Parameter.class)
                .forEach(parameter -> parameters.put(parameter.getName(), parameter));
    }

    /** Every parameter that is not named goes back to what the model says. */
    public void apply(Map<String, BigDecimal> values) {
        values.forEach(this::check);
        originals.forEach((parameter, old) -> set(parameter, old.getValue(), old.getLower(), old.getUpper()));
        values.forEach((name, value) -> {
            originals.computeIfAbsent(parameters.get(name), EcoreUtil::copy);
            set(parameters.get(name), value, null, null);
        });
    }

    private void check(String name, BigDecimal value) {
        if (!parameters.containsKey(name)) {
            throw new BadRequest(
                    Codes.UNKNOWN_PARAMETER,
                    "'" + name + "' cannot be set, because it is not a parameter of the model.",
                    instance);
        }
        if (!Limits.isUsable(value)) {
            throw new BadRequest(
                    Codes.BAD_REQUEST,
                    "The value for '" + name + "' is too large, too small or too long.",
                    parameters.get(name));
        }
    }

    private static void set(Parameter parameter, BigDecimal value, BigDecimal lower, BigDecimal upper) {
        parameter.setValue(value);
        parameter.setLower(lower);
        parameter.setUpper(upper);
    }
}
