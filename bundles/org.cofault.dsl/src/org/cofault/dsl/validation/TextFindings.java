package org.cofault.dsl.validation;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cofault.dsl.resource.MssResource;
import org.cofault.dsl.resource.Places;
import org.cofault.dsl.scoping.NameIndex;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.validation.LastCheck;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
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
            if (misspelt) {
                explainUnknown(finding, places, unknown++ < MOST_GUESSES).ifPresent(findings::add);
            } else {
                findings.add(finding);
            }
        }
        return DecimalCommas.explain(model, findings);
    }

    /** For a tool that shows one file: a finding in an imported one moves to the import, and tells its place. */
    public static Finding seenFrom(SystemModel model, Finding finding) {
        return ImportedFile.locate(model, finding)
                .map(place -> new Finding(
                        finding.severity(),
                        finding.code(),
                        "In " + place + ": " + finding.statement(),
                        ImportedFile.leadingTo(model, EcoreUtil.getRootContainer(finding.element()))
                                .get(0),
                        Literals.IMPORT__PATH,
                        -1,
                        List.of(),
                        finding.advice()))
                .orElse(finding);
    }

    private static boolean isWrittenReference(Finding finding, Places places) {
        Object value = finding.element().eGet(finding.feature(), false);
        Object target = value instanceof InternalEList<?> list ? list.basicGet(finding.index()) : value;
        return target instanceof EObject element
                && element.eIsProxy()
                && places.of(finding)
                        .filter(node -> node.getGrammarElement() instanceof CrossReference)
                        .isPresent();
    }

    private Optional<Finding> explainUnknown(Finding finding, Places places, boolean guess) {
        INode node = places.of(finding).orElseThrow();
        String name = (String) converters.toValue(NodeModelUtils.getTokenText(node), "Name", node);
        return new UnknownNames(index)
                .explain(finding.element(), (EReference) finding.feature(), name, guess)
                .map(finding::withMessage);
    }
}
