package org.cofault.exchange.openpsa;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.cofault.exchange.openpsa.ExpressionReader.Term;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.CalculationKind;
import org.cofault.model.mss.ExponentialLaw;
import org.cofault.model.mss.FixedLaw;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.RepairableLaw;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.TestedLaw;
import org.cofault.model.mss.Transition;
import org.cofault.model.mss.WeibullLaw;

/** Turns the probability of a basic event into the behaviour of a component. */
record LawReader(ExpressionReader numbers, QuantityBuilder formulas) {
    private static final MssFactory FACTORY = MssFactory.eINSTANCE;

    Behaviour read(Term probability) {
        if (!numbers.isTimed(probability)) {
            return fixed(formulas.quantity(probability));
        }
        Term term = numbers.followed(probability);
        Optional<Behaviour> named =
                switch (term.element().tag()) {
                    case "exponential" -> exponential(term);
                    case "sub" -> spelledOutExponential(term);
                    case "Weibull", "GLM", "periodic-test" -> ofFourArguments(term);
                    default -> Optional.empty();
                };
        return named.orElseGet(() -> {
            FormulaLaw law = FACTORY.createFormulaLaw();
            law.setFailure(formulas.formula(probability));
            return law;
        });
    }

    Behaviour constant(boolean occurred, Element place) {
        return fixed(formulas.literal(occurred ? BigDecimal.ONE : BigDecimal.ZERO, place));
    }

    private static Behaviour fixed(Quantity failure) {
        FixedLaw law = FACTORY.createFixedLaw();
        law.setFailure(failure);
        return law;
    }

    private Optional<Behaviour> exponential(Term term) {
        if (numbers.isTimed(term.child(0))) {
            return Optional.empty();
        }
        return formulas.timeFactor(term.child(1))
                .map(factor -> exponential(formulas.calculation(
                        CalculationKind.MUL,
                        term.child(0).element(),
                        List.of(formulas.quantity(term.child(0)), factor))));
    }

    /** One minus the exponential of a multiple of the time, as the standard's own example has it. */
    private Optional<Behaviour> spelledOutExponential(Term term) {
        if (term.element().children().size() != 2 || numbers.isTimed(term.child(0))) {
            return Optional.empty();
        }
        Term survival = numbers.followed(term.child(1));
        if (!survival.element().is("exp") || !numbers.fixIf(term.child(0), BigDecimal.ONE)) {
            return Optional.empty();
        }
        return formulas.timeFactor(new Term(survival.element().onlyChild(), survival.scope()))
                .map(factor ->
                        exponential(formulas.calculation(CalculationKind.NEG, survival.element(), List.of(factor))));
    }

    private static Behaviour exponential(Quantity rate) {
        ExponentialLaw law = FACTORY.createExponentialLaw();
        law.setRate(rate);
        return law;
    }

    private Optional<Behaviour> ofFourArguments(Term term) {
        List<Term> operands = term.operands();
        if (operands.size() != 4
                || operands.subList(0, 3).stream().anyMatch(numbers::isTimed)
                || !formulas.fixIfTime(term.child(3))) {
            return Optional.empty();
        }
        return switch (term.element().tag()) {
            case "Weibull" -> Optional.of(weibull(term));
            case "GLM" -> Optional.of(isZero(term.child(0)) ? repairable(term) : chain(term));
            default -> Optional.of(tested(term));
        };
    }

    private Behaviour weibull(Term term) {
        WeibullLaw law = FACTORY.createWeibullLaw();
        law.setScale(formulas.quantity(term.child(0)));
        law.setShape(formulas.quantity(term.child(1)));
        law.setLocation(isZero(term.child(2)) ? null : formulas.quantity(term.child(2)));
        return law;
    }

    private Behaviour tested(Term term) {
        TestedLaw law = FACTORY.createTestedLaw();
        law.setRate(formulas.quantity(term.child(0)));
        law.setInterval(formulas.quantity(term.child(1)));
        law.setFirst(formulas.quantity(term.child(2)));
        return law;
    }

    private Behaviour repairable(Term term) {
        if (isZero(term.child(2))) {
            return exponential(formulas.quantity(term.child(1)));
        }
        RepairableLaw law = FACTORY.createRepairableLaw();
        law.setRate(formulas.quantity(term.child(1)));
        law.setRepair(formulas.quantity(term.child(2)));
        return law;
    }

    private Behaviour chain(Term term) {
        StateSpace space = FACTORY.createStateSpace();
        State working = addState(space, "working", BigDecimal.ONE);
        State failed = addState(space, "failed", BigDecimal.ZERO);
        working.setRest(true);
        failed.setProbability(formulas.quantity(term.child(0)));
        addTransition(space, working, failed, term.child(1));
        if (!isZero(term.child(2))) {
            addTransition(space, failed, working, term.child(2));
        }
        return space;
    }

    private static State addState(StateSpace space, String name, BigDecimal level) {
        State state = FACTORY.createState();
        state.setName(name);
        state.setLevel(level);
        space.getStates().add(state);
        return state;
    }

    private void addTransition(StateSpace space, State source, State target, Term rate) {
        Transition transition = FACTORY.createTransition();
        transition.setSource(source);
        transition.setTarget(target);
        transition.setRate(formulas.quantity(rate));
        space.getTransitions().add(transition);
    }

    private boolean isZero(Term term) {
        return numbers.fixIf(term, BigDecimal.ZERO);
    }
}
