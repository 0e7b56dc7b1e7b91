package org.cofault.dsl.resource;

import com.google.inject.Provider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.cofault.dsl.scoping.NameIndex;
import org.cofault.dsl.services.MssGrammarAccess;
import org.cofault.dsl.syntax.BareParser;
import org.cofault.dsl.syntax.BareParser.Mention;
import org.cofault.dsl.syntax.NeedsNodes;
import org.cofault.dsl.syntax.Offsets;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.LineIndex;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.resource.impl.BinaryGrammarResourceFactoryImpl;
import org.eclipse.xtext.service.GrammarProvider;
import org.eclipse.xtext.util.IResourceScopeCache;

/**
 * Reads sound text as {@link MssResource} does, with the same rules and scopes, but without a node model or an
 * injector. Those take most of the time and memory of reading, and only editing and explaining faults need them.
 */
public final class BareReader {
    private static final MssGrammarAccess GRAMMAR =
            new MssGrammarAccess(new GrammarProvider("org/cofault/dsl/Mss", BareReader::grammarResources));

    private BareReader() {}

    /** Loads the grammar. */
    public static void preload() {
        GRAMMAR.getGrammar();
    }

    /**
     * Parses and links, but does not validate.
     *
     * @param unsaved is asked for each imported file, and may give a text to read in its place
     * @throws NeedsNodes if the text or an imported one has a syntax error or an unknown name
     */
    public static ModelDocument read(String file, String text, Function<Path, Optional<String>> unsaved) {
        return read(file, text, new ImportReader(BareReader::library, unsaved), MssResource.IN_MEMORY);
    }

    private static ModelDocument library(String file, String text, ImportReader imports) {
        return read(
                file,
                text,
                imports,
                URI.createFileURI(Path.of(file).toAbsolutePath().toString()));
    }

    private static ModelDocument read(String file, String text, ImportReader imports, URI address) {
        BareParser parser = new BareParser(text, GRAMMAR);
        SystemModel model = parser.model();
        new ResourceImpl(address).getContents().add(model);
        imports.readAll(model, MssResource.path(file));
        link(parser.mentions());
        LineIndex lines = new LineIndex(file, text);
        Offsets offsets = parser.offsets();
        return new ModelDocument(file, model, List.of(), finding -> ImportedFile.locate(model, finding)
                .orElseGet(() -> lines.locate(
                        offsets.of(finding.element(), Places.feature(finding), Math.max(0, finding.index())))));
    }

    /** Steps and arguments are linked last, since what they may name depends on other links. */
    private static void link(List<Mention> mentions) {
        NameIndex index = nameIndex();
        List<Mention> last = new ArrayList<>();
        for (Mention mention : mentions) {
            if (mention.reference() == MssPackage.Literals.STEP__PART
                    || mention.reference() == MssPackage.Literals.ARGUMENT__FORMAL) {
                last.add(mention);
            } else {
                link(mention, index);
            }
        }
        last.forEach(mention -> link(mention, index));
    }

    @SuppressWarnings("unchecked")
    private static void link(Mention mention, NameIndex index) {
        EObject target = index.find(mention.owner(), mention.reference(), mention.name());
        if (target == null) {
            throw new NeedsNodes();
        } else if (mention.reference().isMany()) {
            ((InternalEList<EObject>) mention.owner().eGet(mention.reference(), false)).addUnique(target);
        } else {
            mention.owner().eSet(mention.reference(), target);
        }
    }

    /** No name changes during linking, so nothing is evicted. */
    private static NameIndex nameIndex() {
        Map<Object, Object> cached = new HashMap<>();
        IResourceScopeCache cache = new IResourceScopeCache.NullImpl() {
            @Override
            @SuppressWarnings("unchecked")
            public <T> T get(Object key, Resource resource, Provider<T> provider) {
                return (T) cached.computeIfAbsent(key, absent -> provider.get());
            }
        };
        return new NameIndex(cache);
    }

    private static XtextResourceSet grammarResources() {
        XtextResourceSet resources = new XtextResourceSet();
        resources.getPackageRegistry().put(MssPackage.eNS_URI, MssPackage.eINSTANCE);
        resources
                .getResourceFactoryRegistry()
                .getExtensionToFactoryMap()
                .put("xtextbin", new BinaryGrammarResourceFactoryImpl());
        return resources;
    }
}
