package org.cofault.model.edit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.model.io.Limits;
import org.cofault.model.mss.Argument;
import org.cofault.model.mss.ArrayRange;
import org.cofault.model.mss.Index;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MeanTime;
import org.cofault.model.mss.Measured;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NameReference;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.ParameterReference;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Path;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Step;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.TimeRange;
import org.cofault.model.query.Formulas;
import org.cofault.model.query.Scopes;
import org.cofault.model.query.Systems;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Between the values of features and the text that a user types for them. */
final class Values {
    private static final Pattern ITEM = Pattern.compile("\\s*(`[^`]*`|[^,]*?)\\s*(?:,|$)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<![\\w.`])\\d+,\\d");
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+(\\.\\d+)?|\\.\\d+)([eE][+-]?\\d{1,9})?");
    private static final Pattern RANGE = Pattern.compile("(\\S+)\\s+to\\s+(\\S+)\\s+step\\s+(\\S+)");

    private static final String LONG_RUN = "inf";
    private static final String FORMULAS = " For a formula, type over the label with F2.";

    private Values() {}

    static String write(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Values::write).collect(Collectors.joining(", "));
        } else if (value instanceof Literal literal) {
            return write(literal.getValue());
        } else if (value instanceof ParameterReference reference) {
            return write(reference.getParameter());
        } else if (value instanceof Quantity formula && Formulas.isFormula(formula)) {
            return Formulas.text(formula, Values::write);
        } else if (value instanceof NamedElement named) {
            String name = Objects.toString(named.getName(), "?");
            boolean plain = !name.contains(",")
                    && !name.equals("rest")
                    && !NUMBER.matcher(name).matches();
            return plain ? name : "`" + name + "`";
        } else if (value instanceof TimeRange range && range.isLongRun()) {
            return LONG_RUN;
        } else if (value instanceof TimeRange range) {
            String end = write(range, Literals.TIME_RANGE__END);
            return write(range, Literals.TIME_RANGE__START)
                    + (end.isEmpty() ? "" : " to " + end + " step " + write(range, Literals.TIME_RANGE__STEP));
        }
        return value instanceof EObject element ? writeReuse(element) : Objects.toString(value, "");
    }

    /** The value of a feature, with the formula that stands for it or the path that goes on from it. */
    static String write(EObject owner, EStructuralFeature feature) {
        if (feature == Literals.ANALYSIS__DEMANDS && owner.eIsSet(Literals.ANALYSIS__DEMAND_PART)) {
            return write(owner.eGet(Literals.ANALYSIS__DEMAND_PART));
        }
        String plain = write(owner.eGet(feature));
        EStructuralFeature companion = companion(feature);
        if (companion == null || !owner.eIsSet(companion)) {
            return plain;
        }
        String more = write(owner.eGet(companion));
        return companion.getEType() == Literals.PATH
                ? plain + more
                : owner.eIsSet(feature) ? plain + ", " + more : more;
    }

    /** The feature that is shown and set as one with this; null if there is none. */
    static EStructuralFeature companion(EStructuralFeature feature) {
        if (feature instanceof EAttribute number) {
            return Formulas.twinOf(number);
        }
        if (feature == Literals.STATE__VICTIMS) {
            return Literals.STATE__VICTIM_PATHS;
        }
        return feature.getEType() == Literals.PART
                ? feature.getEContainingClass().getEStructuralFeature("path")
                : null;
    }

    private static String writeReuse(EObject element) {
        if (element instanceof Measured measured) {
            return write(measured.getValue()) + " " + write(measured.getUnit());
        } else if (element instanceof MeanTime mean) {
            return TypedFormulas.meanTimeWord(mean.eContainingFeature()) + " = " + write(mean.getTime());
        } else if (element instanceof NameReference name) {
            return write(name.getTarget());
        } else if (element instanceof PartReference) {
            return write(element, Literals.PART_REFERENCE__PART);
        } else if (element instanceof Path path) {
            return write(path.getIndex())
                    + path.getSteps().stream().map(Values::write).collect(Collectors.joining());
        } else if (element instanceof Step step) {
            return "." + write(step.getPart()) + write(step.getIndex());
        } else if (element instanceof Index index) {
            return "[" + (index.getFirst() == null ? "*" : span(index.getFirst(), index.getLast())) + "]";
        } else if (element instanceof ArrayRange range) {
            return "[" + (range.getIndex() == null ? "" : write(range.getIndex()) + " = ")
                    + span(range.getFirst(), range.getLast()) + "]";
        }
        return element.eClass().getName();
    }

    private static String span(Quantity first, Quantity last) {
        return write(first) + (last == null ? "" : " to " + write(last));
    }

    /** The value, or the list of values, that the text gives the owner's feature. */
    static Object read(EObject owner, EStructuralFeature feature, String text) {
        if (feature.isMany()) {
            return items(text).stream()
                    .map(item -> single(owner, feature, item))
                    .toList();
        }
        boolean primitive = feature.getEType().getInstanceClass().isPrimitive();
        if (text.isEmpty() && (feature.isRequired() || primitive)) {
            throw new IllegalArgumentException("A value is needed here.");
        }
        return text.isEmpty() ? null : single(owner, feature, text);
    }

    static List<String> items(String text) {
        refuseDecimalComma(text);
        return ITEM.matcher(text)
                .results()
                .map(item -> item.group(1))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    static BigDecimal number(String text) {
        refuseDecimalComma(text);
        if (!NUMBER.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is not a number." + FORMULAS);
        }
        BigDecimal number = new BigDecimal(text);
        if (!Limits.isUsable(number)) {
            throw new IllegalArgumentException(Limits.UNUSABLE_NUMBER);
        }
        return number;
    }

    /** The states beside the owner, or the declarations of its file, that are of a kind. */
    static List<? extends EObject> candidates(EObject owner, EClassifier kind) {
        EObject scope =
                kind == Literals.STATE ? Systems.enclosing(owner, StateSpace.class) : EcoreUtil.getRootContainer(owner);
        return scope == null
                ? List.of()
                : scope.eContents().stream().filter(kind::isInstance).toList();
    }

    private static Object single(EObject owner, EStructuralFeature feature, String text) {
        EClassifier type = feature.getEType();
        if (type == Literals.QUANTITY) {
            return quantity(owner, feature, text);
        } else if (type == Literals.TIME_RANGE) {
            return range(text);
        } else if (type == EcorePackage.Literals.EBIG_DECIMAL) {
            return number(text);
        } else if (type == EcorePackage.Literals.EINT && !text.matches("\\d{1,9}")) {
            throw new IllegalArgumentException("'" + text + "' is not a count.");
        } else if (type instanceof EDataType data) {
            return EcoreUtil.createFromString(data, text);
        }
        return named(owner, type, text)
                .orElseThrow(() -> new IllegalArgumentException("There is no "
                        + Labels.words(type.getName()).toLowerCase(Locale.ROOT) + " named '" + text + "'."));
    }

    private static Quantity quantity(EObject owner, EStructuralFeature feature, String text) {
        if (NUMBER.matcher(text).matches()) {
            Literal literal = MssFactory.eINSTANCE.createLiteral();
            literal.setValue(number(text));
            return literal;
        }
        refuseDecimalComma(text);
        Optional<? extends EObject> parameter = named(owner, Literals.PARAMETER, text);
        if (parameter.isEmpty()) {
            return TypedFormulas.read(feature, text, name -> named(owner, Literals.PARAMETER, name));
        }
        // Here a name with spaces needs no backquotes.
        ParameterReference reference = MssFactory.eINSTANCE.createParameterReference();
        reference.setParameter((Parameter) parameter.get());
        return reference;
    }

    private static TimeRange range(String text) {
        TimeRange range = MssFactory.eINSTANCE.createTimeRange();
        if (text.equals(LONG_RUN)) {
            range.setLongRun(true);
            return range;
        }
        Matcher parts = RANGE.matcher(text);
        range.setStart(number(parts.matches() ? parts.group(1) : text));
        if (parts.matches()) {
            range.setEnd(number(parts.group(2)));
            range.setStep(number(parts.group(3)));
        }
        return range;
    }

    private static Optional<? extends EObject> named(EObject owner, EClassifier kind, String text) {
        String name = text.replaceFirst("^`(.*)`$", "$1");
        return visible(owner, kind)
                .filter(candidate -> name.equals(((NamedElement) candidate).getName()))
                .findFirst();
    }

    /** From the nearest outwards, as an inner name hides an outer one. */
    private static Stream<? extends EObject> visible(EObject owner, EClassifier kind) {
        SystemModel model = Systems.enclosing(owner, SystemModel.class);
        if (kind == Literals.STATE || model == null) {
            return candidates(owner, kind).stream();
        }
        List<SystemModel> files = Systems.files(model);
        Stream<EObject> declared = Stream.<EObject>concat(
                        Stream.ofNullable(Systems.enclosing(owner, Subsystem.class)), files.stream())
                .flatMap(scope -> scope.eContents().stream());
        return Stream.concat(Scopes.indexAt(owner).stream(), declared)
                .filter(kind::isInstance)
                .filter(target -> Scopes.sees(owner instanceof Argument ? owner.eContainer() : owner, target, files));
    }

    private static void refuseDecimalComma(String text) {
        if (DECIMAL_COMMA.matcher(text).find()) {
            throw new IllegalArgumentException(
                    "Write decimals with a point, and put a space after each comma of a list.");
        }
    }
}
