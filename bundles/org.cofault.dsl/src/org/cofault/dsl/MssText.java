package org.cofault.dsl;

import com.google.inject.Injector;
import java.io.IOException;
import org.cofault.dsl.resource.ModelPrinter;
import org.cofault.dsl.resource.MssResource;
import org.cofault.dsl.validation.TextFindings;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.TextFiles;
import org.cofault.model.mss.SystemModel;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.resource.XtextResource;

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
        ModelDocument read =
                ((MssResource) INJECTOR.getInstance(XtextResource.class)).read(file, TextFiles.withoutMarks(content));
        return read.model() == null
                ? read
                : ModelDocument.of(
                        file,
                        read.model(),
                        INJECTOR.getInstance(TextFindings.class).of(read.model()),
                        read.locator());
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
}
