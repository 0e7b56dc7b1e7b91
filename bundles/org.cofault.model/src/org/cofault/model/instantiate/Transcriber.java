package org.cofault.model.instantiate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cofault.model.instantiate.Selection.Item;
import org.cofault.model.io.Codes;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.ArrayRange;
import org.cofault.model.mss.CcfGroup;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.Deviate;
import org.cofault.model.mss.DeviateArgument;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NameReference;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.Parametric;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Path;
import org.cofault.model.mss.Profile;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Requirement;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.State;
import org.cofault.model.mss.Supported;
import org.cofault.model.mss.TimeRange;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Criteria;
import org.cofault.model.query.DeviateForm;
import org.cofault.model.query.Formulas;
import org.cofault.model.query.Meaning;
import org.cofault.model.query.Meaning.Measurand;
import org.cofault.model.query.OperationKind;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * Fills a declaration of the instance in from the written one. Lists and formulas are finished later: by then the size
 * of the whole is known, and so is which parameters the structure depends on.
 */
final class Transcriber {
    private final Evaluator evaluator;
    private final Paths paths;
    private final Tracer tracer;
    private final List<Runnable> unfinished = new ArrayList<>();
    private final Map<EObject, EObject> states = new IdentityHashMap<>();

    Transcriber(Evaluator evaluator, Paths paths, Tracer tracer) {
        this.evaluator = evaluator;
        this.paths = paths;
        this.tracer = tracer;
    }

    /** Returns false if arrays leave the declaration with too few members to have any effect. */
    boolean fill(Declaration made, Declaration written, Frame frame) {
        if (!states.isEmpty()) {
            states.clear();
        }
        return copyFeatures(made, written, frame);
    }

    void setLater(EObject owner, EReference feature, Term term, EObject source, Frame frame) {
        unfinished.add(() -> put(owner, feature, tracer.quantity(term, evaluator.structural(), source, frame)));
    }

    void distribute(Parameter made, Deviate written, List<Term> arguments, Frame frame) {
        Deviate deviate = tracer.traced(MssFactory.eINSTANCE.createDeviate(), written, frame);
        deviate.setKind(written.getKind());
        List<DeviateArgument> ordered = DeviateForm.of(written).orElseThrow().ordered(written);
        for (int i = 0; i < ordered.size(); i++) {
            DeviateArgument argument =
                    tracer.traced(MssFactory.eINSTANCE.createDeviateArgument(), ordered.get(i), frame);
            argument.setName(ordered.get(i).getName());
            setLater(
                    argument,
                    Literals.DEVIATE_ARGUMENT__VALUE,
                    arguments.get(i),
                    ordered.get(i).getValue(),
                    frame);
            deviate.getArguments().add(argument);
        }
        made.setDeviate(deviate);
    }

    void finish() {
        unfinished.forEach(Runnable::run);
    }

    private EObject copy(EObject written, Frame frame) {
        EObject made = tracer.traced(EcoreUtil.create(written.eClass()), written, frame);
        if (written instanceof State) {
            states.put(written, made);
        }
        copyFeatures(made, written, frame);
        return made;
    }

    private boolean copyFeatures(EObject made, EObject written, Frame frame) {
        boolean effective = true;
        for (EStructuralFeature feature : written.eClass().getEAllStructuralFeatures()) {
            if (!written.eIsSet(feature)
                    || feature == Literals.NAMED_ELEMENT__NAME && made instanceof NamedDeclaration) {
                continue;
            }
            Object value = written.eGet(feature);
            if (!(feature instanceof EReference reference)) {
                made.eSet(feature, value);
            } else if (reference == Literals.OPERATION__INPUTS
                    || reference == Literals.RESTRICTION__PARTS
                    || reference == Literals.CREW__PARTS
                    || reference.getEReferenceType() == Literals.MEMBER) {
                effective &= list(made, written, reference, frame);
            } else {
                for (Object item : feature.isMany() ? (List<?>) value : List.of(value)) {
                    if (reference.isContainment()) {
                        contain(made, reference, (EObject) item, frame);
                    } else {
                        refer(made, written, reference, (EObject) item, frame);
                    }
                }
            }
        }
        return effective;
    }

    private void refer(EObject made, EObject written, EReference reference, EObject target, Frame frame) {
        if (target instanceof State) {
            put(made, reference, states.getOrDefault(target, target));
        } else if (target instanceof Parameter parameter) {
            put(
                    made,
                    reference,
                    frame.home(parameter) == null
                            ? parameter
                            : Objects.requireNonNullElse(
                                    evaluator.of(parameter, frame).parameter(), parameter));
        } else if (reference == Literals.STATE__VICTIMS) {
            addAll(made, reference, paths.follow((Part) target, null, frame, written));
        } else {
            put(made, reference, paths.one((NamedDeclaration) target, pathOf(written), frame, written));
        }
    }

    private void contain(EObject made, EReference reference, EObject child, Frame frame) {
        if (reference == Literals.STATE__VICTIM_PATHS) {
            PartReference victims = (PartReference) child;
            addAll(made, Literals.STATE__VICTIMS, paths.follow(victims.getPart(), victims.getPath(), frame, victims));
        } else if (child instanceof Profile profile) {
            put(made, reference, new Profiles(evaluator, tracer).states(profile, frame));
        } else if (made instanceof Analysis analysis
                && child instanceof NameReference name
                && name.getTarget() instanceof Part load) {
            analysis.setDemandPart(
                    (PartReference) mention(name, (Part) paths.one(load, null, frame, name), null, frame));
        } else if (child instanceof Quantity quantity) {
            quantity(made, reference, quantity, frame);
        } else if (!(child instanceof Path || child instanceof ArrayRange)) {
            put(made, reference, copy(child, frame));
        }
    }

    private void quantity(EObject made, EReference place, Quantity quantity, Frame frame) {
        EAttribute number = Formulas.numberOf(place);
        if (number != null) {
            put(made, number, fixed(made, quantity, frame));
            return;
        }
        if (!isEvaluated(quantity, frame)) {
            EObject copy = copy(quantity, frame);
            if (place.isMany()) {
                unfinished.add(() -> put(made, place, copy));
            } else {
                put(made, place, copy);
            }
        } else if (quantity.eContainer() instanceof Requirement requirement) {
            Optional<Measurand> measured = Criteria.measurand(requirement);
            setLater(
                    made,
                    place,
                    measured.isEmpty()
                            ? evaluator.of(quantity, frame)
                            : evaluator.of(
                                    quantity, frame, "The limit of " + requirement.getQuantity(), measured.get()),
                    quantity,
                    frame);
        } else {
            Meaning meaning = Meaning.of(place).orElseThrow();
            setLater(made, place, evaluator.of(quantity, frame, meaning.noun(), meaning.measurand()), quantity, frame);
        }
    }

    private Object fixed(EObject owner, Quantity formula, Frame frame) {
        if (owner instanceof Operation) {
            return evaluator.whole(formula, frame, "The number of inputs");
        }
        if (owner instanceof Crew) {
            return evaluator.whole(formula, frame, "The size of a crew");
        }
        if (owner instanceof TimeRange) {
            return evaluator.fixed(formula, frame, "A moment or step of the analysis", Measurand.TIME);
        }
        return evaluator.level(formula, frame, owner instanceof Analysis ? "A demand" : "A level");
    }

    /** Inputs or members, each of which may stand for any number of parts. */
    private boolean list(EObject made, EObject written, EReference feature, Frame frame) {
        List<Runnable> additions = new ArrayList<>();
        int count = 0;
        boolean counted = false;
        for (Object item : (List<?>) written.eGet(feature)) {
            EObject entry = (EObject) item;
            if (entry instanceof Member
                    || entry instanceof PartReference && !(written instanceof Supported && count == 0)) {
                Selection found = paths.follow(
                        entry instanceof Member member ? member.getPart() : ((PartReference) entry).getPart(),
                        pathOf(entry),
                        frame,
                        entry);
                Term chance = entry instanceof Member member
                                && member.getChance() != null
                                && isEvaluated(member.getChance(), frame)
                        ? evaluator.of(member.getChance(), frame, Meaning.PROBABILITY.noun(), Measurand.NUMBER)
                        : null;
                additions.add(() -> found.items()
                        .forEach(part -> put(made, feature, mention(entry, (Part) part.made(), chance, frame))));
                count += found.items().size();
                counted |= found.isList();
            } else {
                EObject copy = copy(entry, frame);
                additions.add(() -> put(made, feature, copy));
                count++;
            }
        }
        unfinished.addAll(additions);
        if (written instanceof Operation operation
                && count == 0
                && OperationKind.of(operation) != OperationKind.SUM
                && OperationKind.of(operation) != OperationKind.PARALLEL) {
            throw Obstacle.error(
                    Codes.EMPTY_LIST,
                    "This '" + OperationKind.of(operation).keyword() + "' has no inputs, because its arrays are empty.",
                    "Only 'sum' and 'parallel' may be empty.",
                    written,
                    frame);
        }
        boolean needsTwo = written instanceof Restriction
                || written instanceof CcfGroup group && group.getCause() instanceof Parametric;
        return !counted || count >= (needsTwo ? 2 : 1);
    }

    private EObject mention(EObject entry, Part part, Term chance, Frame frame) {
        if (entry instanceof Member written) {
            Member member = tracer.traced(MssFactory.eINSTANCE.createMember(), entry, frame);
            member.setPart(part);
            if (written.getChance() != null) {
                member.setChance(
                        chance == null
                                ? (Quantity) copy(written.getChance(), frame)
                                : tracer.quantity(chance, evaluator.structural(), written.getChance(), frame));
            }
            return member;
        }
        PartReference reference = tracer.traced(MssFactory.eINSTANCE.createPartReference(), entry, frame);
        reference.setPart(part);
        return reference;
    }

    /** Plain numbers, unknown names and formulas of the time are copied as they are. */
    private static boolean isEvaluated(Quantity quantity, Frame frame) {
        if (quantity instanceof Literal || Systems.enclosing(quantity, FormulaLaw.class) != null) {
            return false;
        }
        return !(quantity instanceof ParameterReference use)
                || use.getParameter() instanceof Unit
                || use.getParameter() != null && frame.home(use.getParameter()) != null;
    }

    private void addAll(EObject owner, EReference feature, Selection parts) {
        unfinished.add(() -> parts.items().stream().map(Item::made).forEach(part -> put(owner, feature, part)));
    }

    private static Path pathOf(EObject written) {
        EStructuralFeature path = written.eClass().getEStructuralFeature("path");
        return path == null ? null : (Path) written.eGet(path);
    }

    @SuppressWarnings("unchecked")
    private static void put(EObject owner, EStructuralFeature feature, Object value) {
        if (feature.isMany()) {
            ((InternalEList<Object>) owner.eGet(feature)).addUnique(value);
        } else {
            owner.eSet(feature, value);
        }
    }
}
