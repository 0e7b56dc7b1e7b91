package org.cofault.model.query;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Behaviour;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Composite;
import org.cofault.model.mss.Expression;
import org.cofault.model.mss.Import;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Link;
import org.cofault.model.mss.Network;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Top;
import org.eclipse.emf.ecore.EObject;

/** Small questions about a system model. */
public final class Systems {
    private Systems() {}

    /** The declarations of one kind, in the order written. */
    public static <T> List<T> declared(SystemModel model, Class<T> kind) {
        List<T> found = new ArrayList<>();
        Class<?> last = null;
        boolean fits = false;
        for (Object declaration : model.getDeclarations()) {
            // Testing for an interface is slow, and arrays give long runs of one class.
            if (declaration.getClass() != last) {
                last = declaration.getClass();
                fits = kind.isInstance(declaration);
            }
            if (fits) {
                found.add(kind.cast(declaration));
            }
        }
        return Collections.unmodifiableList(found);
    }

    public static Optional<Part> top(SystemModel model) {
        return declared(model, Top.class).stream().findFirst().map(Top::getPart);
    }

    /** The component's own behaviour or that of its type; null in a faulty model. */
    public static Behaviour behaviour(Component component) {
        return component.getType() == null
                ? component.getBehaviour()
                : component.getType().getBehaviour();
    }

    public static BigDecimal workingLevel(Law law) {
        return law.getLevel() == null ? BigDecimal.ONE : law.getLevel();
    }

    /** For a quantity of an instance, its value at the nominal values of the parameters; null in a faulty model. */
    public static BigDecimal nominal(Quantity quantity) {
        Span span = Span.of(quantity);
        return span == null ? null : span.nominal();
    }

    /** The direct inputs of an operation, or the capacities of a network. */
    public static List<Expression> operands(Expression expression) {
        if (expression instanceof Network network) {
            return network.getLinks().stream().map(Link::getCapacity).toList();
        }
        return expression instanceof Operation operation ? operation.getInputs() : List.of();
    }

    /** Every mention of a part in the definition of this one, from left to right. */
    public static List<PartReference> references(Part part) {
        List<PartReference> found = new ArrayList<>();
        if (part instanceof Composite) {
            part.eAllContents().forEachRemaining(content -> {
                if (content instanceof PartReference reference) {
                    found.add(reference);
                }
            });
        }
        return found;
    }

    /** The element itself or its nearest container of the given kind; null if there is none. */
    public static <T> T enclosing(EObject element, Class<T> kind) {
        EObject current = element;
        while (current != null && !kind.isInstance(current)) {
            current = current.eContainer();
        }
        return kind.cast(current);
    }

    /** A level as users write it: no exponent and no trailing zeros. */
    public static String text(BigDecimal level) {
        return level.stripTrailingZeros().toPlainString();
    }

    /** The model and all that it imports, directly or not, each once. */
    public static List<SystemModel> files(SystemModel model) {
        List<SystemModel> files = new ArrayList<>(List.of(model));
        for (int i = 0; i < files.size(); i++) {
            for (Import imported : declared(files.get(i), Import.class)) {
                if (imported.getLibrary() != null
                        && !imported.getLibrary().eIsProxy()
                        && !files.contains(imported.getLibrary())) {
                    files.add(imported.getLibrary());
                }
            }
        }
        return files;
    }

    /** The part whose level is the demand, if the analysis of an instance names one. */
    public static Optional<Part> demandPart(SystemModel model) {
        return declared(model, Analysis.class).stream()
                .map(Analysis::getDemandPart)
                .filter(Objects::nonNull)
                .map(PartReference::getPart)
                .findFirst();
    }
}
