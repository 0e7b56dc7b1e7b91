package org.cofault.dsl;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.cofault.dsl.resource.ModelPrinter;
import org.cofault.dsl.resource.MssResource;
import org.cofault.dsl.resource.Places;
import org.cofault.dsl.validation.TextFindings;
import org.cofault.model.io.Codes;
import org.cofault.model.io.LineIndex;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.io.TextFiles;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;

/** Between text and models, for callers that have no use for Xtext's services. Safe to call from several threads. */
public final class MssText {
    private static final Injector INJECTOR = new MssStandaloneSetup() {
        @Override
        public void register(Injector injector) {
            // An editor in the same process may have registered richer services, which must stay.
        }
    }.createInjectorAndDoEMFRegistration();

    private MssText() {}

    /** Parses and validates. After a syntax error the document has no model and only the syntax errors. */
    public static synchronized ModelDocument parse(String file, String content) {
        String text = TextFiles.withoutMarks(content);
        MssResource resource = load(text);
        LineIndex lines = new LineIndex(file, text);
        if (!resource.getErrors().isEmpty()) {
            return new ModelDocument(
                    file, null, syntaxProblems(resource, file, lines), finding -> Location.startOf(file));
        }
        SystemModel model = (SystemModel) resource.getContents().get(0);
        Places places = new Places();
        return ModelDocument.of(
                file,
                model,
                INJECTOR.getInstance(TextFindings.class).of(model),
                finding -> lines.locate(places.of(finding).map(INode::getOffset).orElse(0)));
    }

    /**
     * The model as tidy text, with its comments if it was read from text.
     *
     * @throws IOException if the model is too incomplete for the grammar, or its text has syntax errors
     */
    public static synchronized String print(SystemModel model) throws IOException {
        return INJECTOR.getInstance(ModelPrinter.class).print(model);
    }

    /** The name as it must be written: in backquotes if it is a keyword or holds unusual characters. */
    public static synchronized String quote(String name) {
        return INJECTOR.getInstance(IValueConverterService.class).toString(name, "Name");
    }

    private static MssResource load(String text) {
        MssResource resource = (MssResource) INJECTOR.getInstance(XtextResource.class);
        resource.setURI(MssResource.IN_MEMORY);
        try {
            resource.load(new LazyStringInputStream(text), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }

    private static List<Problem> syntaxProblems(MssResource resource, String file, LineIndex lines) {
        if (resource.syntaxFaults().isEmpty()) {
            Resource.Diagnostic error = resource.getErrors().get(0);
            Location location = new Location(file, error.getLine(), error.getColumn());
            return List.of(
                    new Problem(Severity.ERROR, Codes.SYNTAX, "The text cannot be read from here on.", location));
        }
        return resource.syntaxFaults().stream()
                .map(fault ->
                        new Problem(fault.severity(), fault.code(), fault.message(), lines.locate(fault.offset())))
                .toList();
    }
}
