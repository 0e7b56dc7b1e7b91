package org.cofault.dsl.ide.services;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.cofault.dsl.formatting2.MssFormatter;
import org.cofault.dsl.ide.MssIdeSetup;
import org.cofault.dsl.resource.MssResource;
import org.cofault.dsl.scoping.NameIndex;
import org.cofault.dsl.syntax.Continuations;
import org.cofault.dsl.syntax.SyntaxChecker;
import org.cofault.dsl.validation.TextFindings;
import org.cofault.model.io.Finding;
import org.cofault.model.mss.SystemModel;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;

/** Xtext's services for the language. They share caches, so one thread uses them at a time. */
public final class Language {
    private static final Injector INJECTOR = new MssIdeSetup() {
        @Override
        public void register(Injector injector) {
            // Other editors rely on the services already registered, which must stay.
        }
    }.createInjectorAndDoEMFRegistration();

    private static final IValueConverterService CONVERTERS = INJECTOR.getInstance(IValueConverterService.class);

    /** Its cache lies in each resource and is safe for several threads. */
    static final NameIndex INDEX = INJECTOR.getInstance(NameIndex.class);

    private Language() {}

    /** For a workspace whose resources {@link ModelText} is to take. */
    public static <T> T service(Class<T> type) {
        return INJECTOR.getInstance(type);
    }

    static synchronized MssResource parse(String file, String text, ImportVersions imports) {
        MssResource resource = (MssResource) INJECTOR.getInstance(XtextResource.class);
        resource.setURI(MssResource.IN_MEMORY);
        resource.setFileName(file);
        resource.setUnsaved(imports::reading);
        try {
            resource.load(new LazyStringInputStream(text), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }

    static synchronized List<Finding> validate(SystemModel model) {
        return INJECTOR.getInstance(TextFindings.class).of(model);
    }

    static synchronized List<Edit> format(MssResource resource) {
        FormatterRequest request = INJECTOR.getInstance(FormatterRequest.class);
        request.setTextRegionAccess(MssFormatter.wordsOf(resource));
        return INJECTOR.getInstance(IFormatter2.class).format(request).stream()
                .map(change -> new Edit(change.getOffset(), change.getLength(), change.getReplacementText()))
                .toList();
    }

    static synchronized boolean isWellFormed(String text) {
        return INJECTOR.getInstance(SyntaxChecker.class).check(text).isEmpty();
    }

    static synchronized Continuations after(String text) {
        return INJECTOR.getInstance(SyntaxChecker.class).after(text);
    }

    static synchronized String quoteString(String text) {
        return CONVERTERS.toString(text, "STRING");
    }

    static synchronized String quote(String name) {
        return CONVERTERS.toString(name, "Name");
    }

    /** The name or description that a word stands for; the word itself if it is malformed. */
    static synchronized String unquote(String word) {
        boolean quoted = word.length() > 1
                && (word.startsWith("`") && word.endsWith("`") || word.startsWith("\"") && word.endsWith("\""));
        if (!quoted || word.endsWith("\n")) {
            return word;
        }
        try {
            return (String) CONVERTERS.toValue(word, word.startsWith("`") ? "Name" : "STRING", null);
        } catch (ValueConverterException e) {
            return word;
        }
    }
}
