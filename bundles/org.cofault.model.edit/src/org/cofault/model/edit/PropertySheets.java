package org.cofault.model.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.ArrayRange;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.ComponentType;
import org.cofault.model.mss.Declaration;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.IndexVariable;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NameReference;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Path;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.Route;
import org.cofault.model.mss.State;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.TimeRange;
import org.cofault.model.query.Formulas;
import org.cofault.model.query.Renames;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Which properties an element has. They include those of its nameless contents, which have no shape to select. */
final class PropertySheets {
    private static final String REST = "rest";

    /** Setting one feature of a group clears the others. */
    private static final List<Set<EStructuralFeature>> ALTERNATIVES = List.of(
            Set.of(Literals.STATE__PROBABILITY, Literals.STATE__REST, Literals.STATE__INITIAL),
            Set.of(Literals.SHOCK__PROBABILITY, Literals.SHOCK__RATE),
            Set.of(Literals.COMPONENT__TYPE, Literals.COMPONENT__BEHAVIOUR));

    /** Set through another property. */
    private static final Set<EStructuralFeature> HIDDEN = Set.of(
            Literals.STATE__REST,
            Literals.PARAMETER__LOWER,
            Literals.PARAMETER__UPPER,
            Literals.IMPORT__LIBRARY,
            Literals.PROFILE__RECORDED_LEVELS,
            Literals.PROFILE__RECORDED_DURATIONS);

    /** What follows from these is settled when the text is read. */
    private static final Set<EStructuralFeature> ONLY_IN_TEXT = Set.of(
            Literals.IMPORT__PATH,
            Literals.PROFILE__PATH,
            Literals.CREW__PARTS,
            Literals.ASSEMBLY__SUBSYSTEM,
            Literals.STEP__PART);

    private PropertySheets() {}

    static List<Property> of(EObject element) {
        if (element instanceof Argument argument) {
            return List.of(argument(argument));
        }
        List<Property> sheet = new ArrayList<>();
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            if (isTyped(feature) && (feature != Literals.PROFILE__PATH || element.eIsSet(feature))) {
                sheet.add(
                        feature == Literals.STATE__PROBABILITY
                                ? probability((State) element)
                                : plain(element, feature));
            }
        }
        if (element instanceof Component || element instanceof ComponentType) {
            sheet.add(LawChoice.of(element));
        }
        if (element instanceof Subsystem || element instanceof Library || element instanceof EventTree) {
            return sheet;
        } else if (element.eClass() == Literals.PARAMETER) {
            sheet.add(bounds((Parameter) element));
        } else if (element instanceof SystemModel model) {
            sheet.add(ofSingleton(model, "Top", Literals.TOP__PART));
            sheet.add(ofSingleton(model, "Times", Literals.ANALYSIS__TIMES));
            sheet.add(ofSingleton(model, "Demands", Literals.ANALYSIS__DEMANDS));
            return sheet;
        }
        for (EObject content : element.eContents()) {
            if (!(content instanceof Quantity
                            || content instanceof TimeRange
                            || content instanceof PartReference
                            || content instanceof Path
                            || content instanceof Route
                            || content instanceof IndexVariable)
                    && !(element instanceof Operation && content instanceof Expression)) {
                boolean several = content.eContainingFeature().isMany();
                String prefix = several ? Labels.text(content) : content instanceof ArrayRange ? "Array" : null;
                of(content).forEach(inner -> sheet.add(prefix == null ? inner : inner.within(prefix)));
            }
        }
        return distinct(sheet);
    }

    /** The view tells its lines apart by their labels. */
    private static List<Property> distinct(List<Property> sheet) {
        Map<String, Integer> counts = new HashMap<>();
        return sheet.stream()
                .map(line -> {
                    int count = counts.merge(line.label(), 1, Integer::sum);
                    return count == 1
                            ? line
                            : new Property(
                                    line.owner(),
                                    line.label() + " (" + count + ")",
                                    line.read(),
                                    line.choices(),
                                    line.write());
                })
                .toList();
    }

    private static boolean isTyped(EStructuralFeature feature) {
        return !HIDDEN.contains(feature)
                && Formulas.numberOf(feature) == null
                && (!(feature instanceof EReference reference && reference.isContainment())
                        || feature.getEType() == Literals.QUANTITY
                        || feature.getEType() == Literals.TIME_RANGE
                        || feature == Literals.CREW__PARTS);
    }

    private static Property plain(EObject element, EStructuralFeature feature) {
        String label = feature == Literals.STATE__VICTIMS ? "Fails" : Labels.words(feature.getName());
        return new Property(element, label, () -> Values.write(element, feature), choices(feature), (owner, text) -> {
            if (ONLY_IN_TEXT.contains(feature)) {
                throw new IllegalArgumentException("Change this in the text.");
            }
            if (feature instanceof EAttribute number
                    && !number.isMany()
                    && Formulas.twinOf(number) != null
                    && !text.isEmpty()
                    && Values.read(owner, Formulas.twinOf(number), text) instanceof Quantity formula
                    && !(formula instanceof Literal)) {
                owner.eUnset(number);
                owner.eSet(Formulas.twinOf(number), formula);
            } else {
                set(owner, feature, Values.read(owner, feature, text));
            }
        });
    }

    /** Names are typed, not picked, because only a text field can say why it refuses a value. */
    private static List<String> choices(EStructuralFeature feature) {
        return feature.getEType() instanceof EEnum kinds
                ? kinds.getELiterals().stream().map(EEnumLiteral::getLiteral).toList()
                : feature.getEType() == EcorePackage.Literals.EBOOLEAN ? List.of("false", "true") : List.of();
    }

    private static void set(EObject owner, EStructuralFeature feature, Object value) {
        if (feature == Literals.NAMED_ELEMENT__NAME) {
            Renames.apply((NamedElement) owner, (String) value);
            return;
        }
        if (feature == Literals.ANALYSIS__DEMANDS) {
            owner.eUnset(Literals.ANALYSIS__DEMAND_PART);
        }
        if (Values.companion(feature) != null) {
            owner.eUnset(Values.companion(feature));
        }
        if (value != null && !value.equals(false)) {
            ALTERNATIVES.stream()
                    .filter(group -> group.contains(feature))
                    .flatMap(Set::stream)
                    .forEach(owner::eUnset);
        }
        owner.eSet(feature, value);
    }

    private static Property argument(Argument argument) {
        Supplier<String> read =
                () -> Values.write(argument.getPart() == null ? argument.getValue() : argument.getPart());
        return new Property(argument, "Value", read, List.of(), (owner, text) -> {
            Argument given = (Argument) owner;
            boolean isPart = given.getFormal() instanceof FormalPart;
            Object value = Values.read(owner, isPart ? Literals.PART_REFERENCE__PART : Literals.ARGUMENT__VALUE, text);
            Object target = value instanceof ParameterReference use ? use.getParameter() : value;
            if (target instanceof NamedDeclaration declaration) {
                // As the parser reads a name in an argument.
                NameReference name = MssFactory.eINSTANCE.createNameReference();
                name.setTarget(declaration);
                value = name;
            }
            given.setValue((Quantity) value);
            given.setPart(null);
        });
    }

    private static Property probability(State state) {
        Property plain = plain(state, Literals.STATE__PROBABILITY);
        return new Property(
                state, plain.label(), () -> state.isRest() ? REST : plain.read().get(), List.of(), (owner, text) -> {
                    set(owner, Literals.STATE__REST, text.equals(REST));
                    if (!text.equals(REST)) {
                        plain.write().accept(owner, text);
                    }
                });
    }

    private static Property bounds(Parameter parameter) {
        Supplier<String> read = () -> Stream.of(Literals.PARAMETER__LOWER, Literals.PARAMETER__UPPER)
                .map(bound -> Values.write(parameter, bound))
                .filter(bound -> !bound.isEmpty())
                .collect(Collectors.joining(", "));
        return new Property(parameter, "Bounds", read, List.of(), (owner, text) -> {
            List<BigDecimal> bounds =
                    Values.items(text).stream().map(Values::number).toList();
            if (!bounds.isEmpty() && bounds.size() != 2) {
                throw new IllegalArgumentException("Give both bounds, as in 0.1, 0.2.");
            }
            set(owner, Literals.PARAMETER__LOWER, bounds.isEmpty() ? null : bounds.get(0));
            set(owner, Literals.PARAMETER__UPPER, bounds.isEmpty() ? null : bounds.get(1));
        });
    }

    /** A feature of the model's one top or analysis, which is declared when it is first needed. */
    private static Property ofSingleton(SystemModel model, String label, EStructuralFeature feature) {
        EClass kind = feature.getEContainingClass();
        Supplier<String> read = () -> Values.candidates(model, kind).stream()
                .findFirst()
                .map(holder -> Values.write(holder, feature))
                .orElse("");
        return new Property(model, label, read, List.of(), (owner, text) -> {
            Object value = Values.read(owner, feature, text);
            if (Values.candidates(owner, kind).isEmpty()) {
                ((SystemModel) owner).getDeclarations().add((Declaration) EcoreUtil.create(kind));
            }
            set(Values.candidates(owner, kind).get(0), feature, value);
        });
    }
}
