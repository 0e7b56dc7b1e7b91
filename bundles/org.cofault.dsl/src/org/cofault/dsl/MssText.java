package org.cofault.dsl;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.cofault.dsl.resource.BareReader;
import org.cofault.dsl.resource.ModelPrinter;
import org.cofault.dsl.resource.MssResource;
import org.cofault.dsl.syntax.NeedsNodes;
import org.cofault.dsl.validation.TextFindings;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.TextFiles;
import org.cofault.model.mss.SystemModel;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.resource.XtextResource;

/** Between text and models, for callers that have no use for Xtext's services. Safe to call from several threads. */
public final class MssText {
    /** Is set up at its first use, which takes longer than a small analysis. */
    private static final class Services {
        private static final Injector INJECTOR = new MssStandaloneSetup() {
            @Override
            public void register(Injector injector) {
                // An editor in the same process may have registered richer services, which must stay.
            }
        }.createInjectorAndDoEMFRegistration();
    }

    private MssText() {}

    /** Parses and validates. After a syntax error the document has no model and only the syntax errors. */
    public static ModelDocument parse(String file, String content) {
        return parse(file, content, true, imported -> {});
    }

    /**
     * Like {@link #parse(String, String)}.
     *
     * @param layout whether the model must keep its link to the text, with the comments. It is far quicker without.
     * @param observer hears of each imported file before it is opened
     */
    public static synchronized ModelDocument parse(
            String file, String content, boolean layout, Consumer<Path> observer) {
        String text = TextFiles.withoutMarks(content);
        Function<Path, Optional<String>> saved = imported -> {
            observer.accept(imported);
            return Optional.empty();
        };
        if (!layout) {
            try {
                // With every name known, the findings need none of the injected services.
                return validated(BareReader.read(file, text, saved), new TextFindings());
            } catch (NeedsNodes faulty) {
                return parse(file, content, true, observer);
            }
        }
        MssResource resource = (MssResource) Services.INJECTOR.getInstance(XtextResource.class);
        resource.setUnsaved(saved);
        return validated(resource.read(file, text), Services.INJECTOR.getInstance(TextFindings.class));
    }

    private static ModelDocument validated(ModelDocument read, TextFindings rules) {
        return read.model() == null
                ? read
                : ModelDocument.of(read.file(), read.model(), rules.of(read.model()), read.locator());
    }

    /**
     * The model as tidy text, with its comments if it was read from text.
     *
     * @throws IOException if the model is too incomplete for the grammar, or its text has syntax errors
     */
    public static synchronized String print(SystemModel model) throws IOException {
        return Services.INJECTOR.getInstance(ModelPrinter.class).print(model);
    }

    /** The name as it must be written: in backquotes if it is a keyword or holds unusual characters. */
    public static synchronized String quote(String name) {
        return Services.INJECTOR.getInstance(IValueConverterService.class).toString(name, "Name");
    }
}
