package org.cofault.dsl.resource;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.cofault.dsl.formatting2.TidyWriter;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.FormulaLaw;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.ModelValidator;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.resource.XtextResource;

/** Turns a model into text, unless some of it would be lost. */
public class ModelPrinter {
    /** Faults that the grammar has no way to write down. */
    private static final Set<String> UNWRITABLE =
            Set.of(Codes.MISSING_VALUE, Codes.CONFLICTING_VALUES, Codes.NESTING_TOO_DEEP, Codes.INVALID_NUMBER);

    @Inject
    private TidyWriter writer;

    @Inject
    private Provider<XtextResource> resources;

    /**
     * The text, with the comments of the file that the model came from.
     *
     * @throws IOException if that file has syntax errors or the model is incomplete
     */
    public String print(SystemModel model) throws IOException {
        return write(model, false);
    }

    /** Like {@link #print}, but what has not changed keeps the layout that it has in the file. */
    String update(SystemModel model) throws IOException {
        return write(model, true);
    }

    private String write(SystemModel model, boolean keepLayout) throws IOException {
        requireSoundSyntax(model.eResource());
        requireNoFormulas(model);
        List<Finding> findings = ModelValidator.validate(model);
        for (Finding finding : findings) {
            if (UNWRITABLE.contains(finding.code()) && EcoreUtil.isAncestor(model, finding.element())) {
                throw new IOException("The model cannot be saved as text. " + finding.message());
            }
        }
        try {
            return writer.write(inTextResource(model), keepLayout);
        } catch (ValueConverterException e) {
            throw new IOException("The model cannot be saved as text. It refers to something without a name.", e);
        } catch (StackOverflowError e) {
            throw new IOException(
                    "The model cannot be saved as text. A path of an event tree has too many steps. Move some into"
                            + " a 'tree' of their own.",
                    e);
        } catch (RuntimeException e) {
            // Some wrong branches can be written. Only the serializer knows which.
            Finding branch = findings.stream()
                    .filter(finding -> finding.code().equals(Codes.WRONG_BRANCH))
                    .findFirst()
                    .orElseThrow(() -> e);
            throw new IOException("The model cannot be saved as text. " + branch.message(), e);
        }
    }

    private static void requireNoFormulas(SystemModel model) throws IOException {
        List<String> names = Systems.declared(model, NamedDeclaration.class).stream()
                .filter(owner -> owner.eContents().stream().anyMatch(FormulaLaw.class::isInstance))
                .map(owner -> "'" + owner.getName() + "'")
                .toList();
        if (!names.isEmpty()) {
            throw new IOException("The model cannot be saved as text, which has no law for a formula of the time: "
                    + String.join(", ", names) + ". Save it as .xmi or .xml.");
        }
    }

    /** The serializer works only on a model in one of Xtext's resources. */
    private SystemModel inTextResource(SystemModel model) {
        if (model.eResource() instanceof MssResource) {
            return model;
        }
        SystemModel copy = EcoreUtil.copy(model);
        XtextResource resource = resources.get();
        resource.setURI(MssResource.IN_MEMORY);
        resource.getContents().add(copy);
        return copy;
    }

    /** After a syntax error the model holds only a part of the text. */
    static void requireSoundSyntax(Resource resource) throws IOException {
        if (resource instanceof MssResource text && !text.syntaxFaults().isEmpty()) {
            throw new IOException("The model is not saved, because its text has a syntax error on line "
                    + resource.getErrors().get(0).getLine() + " and some of it would be lost. Mend the text first.");
        }
    }
}
