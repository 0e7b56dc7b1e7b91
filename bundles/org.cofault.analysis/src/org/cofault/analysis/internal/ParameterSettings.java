package org.cofault.analysis.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Writes precise parameter values into an instance, which nobody else may use. */
public final class ParameterSettings {
    private final SystemInstance instance;
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final List<Runnable> undo = new ArrayList<>();

    public ParameterSettings(SystemInstance instance) {
        this.instance = instance;
        Systems.declared(instance, Parameter.class).stream()
                .filter(parameter -> Origins.source(parameter).eContainer() instanceof SystemModel)
                .forEach(parameter -> parameters.put(parameter.getName(), parameter));
    }

    /** Whether the instance can take these values. It cannot if it was built from one of them, or lacks one. */
    public boolean canTake(Map<String, BigDecimal> values) {
        return values.keySet().stream()
                .allMatch(name -> parameters.containsKey(name)
                        && !instance.getStructuralParameters().contains(name));
    }

    /** Every parameter that is not named goes back to what it was when the instance was made. */
    public void apply(Map<String, BigDecimal> values) {
        undo.forEach(Runnable::run);
        undo.clear();
        values.forEach((name, value) -> {
            Parameter parameter = parameters.get(name);
            for (EStructuralFeature feature : Literals.PARAMETER.getEStructuralFeatures()) {
                Object old = parameter.eGet(feature);
                undo.add(() -> parameter.eSet(feature, old));
                parameter.eUnset(feature);
            }
            parameter.setValue(value);
        });
    }
}
