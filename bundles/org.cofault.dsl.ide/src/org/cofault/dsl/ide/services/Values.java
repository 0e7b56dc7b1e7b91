package org.cofault.dsl.ide.services;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.FormalValue;
import org.cofault.model.mss.IndexVariable;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Span;
import org.cofault.model.query.Units;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Works out a parameter for the eye. Only the parameters that it needs are instantiated, however large the model. */
public final class Values {
    private static final MathContext SHOWN = new MathContext(6);
    private static final BigDecimal YEAR = Units.byName().get("year").getValue();

    private Values() {}

    /**
     * A value in words.
     *
     * @param brief such as "48 h"
     * @param full with its bounds, and a rate also per year
     */
    public record Value(String brief, String full) {}

    static Optional<String> of(Parameter parameter) {
        return valueOf(parameter).map(Value::full);
    }

    /** Empty if the formula is faulty, or depends on an argument or an index. */
    public static Optional<Value> valueOf(Parameter parameter) {
        Set<Parameter> needed = needed(parameter);
        if (needed.stream().anyMatch(other -> other instanceof FormalValue || other instanceof IndexVariable)) {
            return Optional.empty();
        }
        EcoreUtil.Copier copies = new EcoreUtil.Copier(false);
        Library library = MssFactory.eINSTANCE.createLibrary();
        library.getDeclarations().addAll(copies.copyAll(needed));
        copies.copyReferences();
        Parameter copy = (Parameter) copies.get(parameter);
        Instantiation made = new Instantiation(library, Map.of());
        if (!made.isComplete()) {
            return Optional.empty();
        }
        Span span = Span.of((Parameter) made.instance().getDeclarations().get(0));
        if (span == null) {
            return Optional.empty();
        }
        boolean time = goesWith(copy, "h");
        boolean rate = goesWith(copy, "FIT");
        String unit = time == rate ? "" : time ? " h" : " per h";
        String yearly = rate && !time ? " (" + shown(span.nominal().multiply(YEAR)) + " per year)" : "";
        String range =
                span.isImprecise() ? ", within " + shown(span.lower()) + " to " + shown(span.upper()) + unit : "";
        String brief = shown(span.nominal()) + unit;
        return Optional.of(new Value(brief, brief + yearly + range));
    }

    static String of(Unit unit) {
        return shown(unit.getValue()) + (Units.isRate(unit) ? " per h" : " h");
    }

    /** The parameter itself comes first. */
    private static Set<Parameter> needed(Parameter parameter) {
        Set<Parameter> needed = new LinkedHashSet<>(List.of(parameter));
        Deque<Parameter> open = new ArrayDeque<>(needed);
        while (!open.isEmpty()) {
            open.remove().eAllContents().forEachRemaining(element -> {
                if (element instanceof ParameterReference reference
                        && reference.getParameter() != null
                        && !reference.getParameter().eIsProxy()
                        && !(reference.getParameter() instanceof Unit)
                        && needed.add(reference.getParameter())) {
                    open.add(reference.getParameter());
                }
            });
        }
        return needed;
    }

    /** Whether the rules on dimensions let it be compared with the unit. */
    private static boolean goesWith(Parameter parameter, String unit) {
        Calculation comparison = MssFactory.eINSTANCE.createCalculation();
        comparison.setKind(CalculationKind.MAX);
        for (Parameter operand : List.of(parameter, Units.byName().get(unit))) {
            ParameterReference reference = MssFactory.eINSTANCE.createParameterReference();
            reference.setParameter(operand);
            comparison.getOperands().add(reference);
        }
        Parameter probe = MssFactory.eINSTANCE.createParameter();
        probe.setValueFormula(comparison);
        Library library = (Library) parameter.eContainer();
        library.getDeclarations().add(probe);
        boolean fits = new Instantiation(library, Map.of()).isComplete();
        library.getDeclarations().remove(probe);
        return fits;
    }

    /** Six digits. */
    public static String shown(BigDecimal value) {
        BigDecimal rounded = value.round(SHOWN).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return exponent >= -4 && exponent <= 9
                ? rounded.toPlainString()
                : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
