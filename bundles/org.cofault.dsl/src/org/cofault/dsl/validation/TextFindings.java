package org.cofault.dsl.validation;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cofault.dsl.resource.MssResource;
import org.cofault.dsl.resource.Places;
import org.cofault.dsl.scoping.NameIndex;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Spelling;
import org.cofault.model.validation.LastCheck;
import org.cofault.model.validation.Wording;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** The findings of the model's rules, with what only the text can add: misspelt names and decimal commas. */
public class TextFindings {
    /** A guess compares with every name, so a file full of unknown names gets only so many. */
    private static final int MOST_GUESSES = 100;

    @Inject
    private NameIndex index;

    @Inject
    private IValueConverterService converters;

    /** None while the text has syntax errors, since the model is then only a part of it. */
    public List<Finding> of(SystemModel model) {
        if (model.eResource() instanceof MssResource resource
                && !resource.syntaxFaults().isEmpty()) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        Places places = new Places();
        int unknown = 0;
        for (Finding finding : LastCheck.validate(model)) {
            boolean misspelt = finding.code().equals(Codes.UNKNOWN_NAME) && isWrittenReference(finding, places);
            findings.add(misspelt ? explainUnknown(finding, places, unknown++ < MOST_GUESSES) : finding);
        }
        return DecimalCommas.explain(model, findings);
    }

    private static boolean isWrittenReference(Finding finding, Places places) {
        Object value = finding.element().eGet(finding.feature(), false);
        Object target = value instanceof InternalEList<?> list ? list.basicGet(finding.index()) : value;
        return ((EObject) target).eIsProxy()
                && places.of(finding)
                        .filter(node -> node.getGrammarElement() instanceof CrossReference)
                        .isPresent();
    }

    private Finding explainUnknown(Finding finding, Places places, boolean guess) {
        INode node = places.of(finding).orElseThrow();
        String name = (String) converters.toValue(NodeModelUtils.getTokenText(node), "Name", node);
        EReference reference = (EReference) finding.feature();
        EClass wanted = reference.getEReferenceType();
        Map<String, NamedElement> visible = index.visible(finding.element(), reference);
        if (visible.containsKey(name)) {
            String actual = Wording.kind(visible.get(name));
            String article = actual.startsWith("e") ? "an " : "a ";
            return finding.withMessage("'" + name + "' is " + article + actual + ", not a " + Wording.kind(wanted)
                    + ". " + remedy(wanted));
        }
        Optional<String> nearest = Optional.empty();
        if (guess) {
            nearest = Spelling.nearest(
                    name,
                    visible.values().stream()
                            .filter(wanted::isInstance)
                            .map(NamedElement::getName)
                            .toList());
        }
        return finding.withMessage("There is no " + Wording.kind(wanted) + " named '" + name + "'"
                + (wanted == Literals.STATE ? " in this state space. " : ". ")
                + nearest.map(other -> "Did you mean '" + other + "'?").orElse("Declare it or correct the name."));
    }

    private static String remedy(EClass wanted) {
        if (wanted == Literals.PART) {
            return "Name a component, block or gate.";
        }
        return wanted == Literals.PARAMETER ? "Give a number or name a parameter." : "Name a declared type.";
    }
}
