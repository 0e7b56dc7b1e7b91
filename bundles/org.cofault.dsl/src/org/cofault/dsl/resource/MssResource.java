package org.cofault.dsl.resource;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.cofault.dsl.syntax.SyntaxChecker;
import org.cofault.dsl.syntax.SyntaxFault;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Codes;
import org.cofault.model.io.DecodedText;
import org.cofault.model.io.LineIndex;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.io.TextFiles;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.Triple;

/** A model as text. It reads the encodings that {@link TextFiles} does, and saves as UTF-8, whole or not at all. */
public class MssResource extends LazyLinkingResource {
    /** The address of a model that belongs to no file. */
    public static final URI IN_MEMORY = URI.createURI("memory:/model.mss");

    @Inject
    private Provider<SyntaxChecker> checker;

    @Inject
    private Provider<ModelPrinter> printer;

    @Inject
    private Provider<XtextResource> resources;

    private String fileName;
    private ImportReader importer;
    private Function<Path, Optional<String>> unsaved = file -> Optional.empty();
    private DecodedText decoded;
    private Map<EObject, String> fragmentsToUnload = Map.of();

    /** The syntax errors of the text last parsed. */
    public List<SyntaxFault> syntaxFaults() {
        return getErrors().stream()
                .filter(TextDiagnostic.class::isInstance)
                .map(error -> ((TextDiagnostic) error).fault())
                .toList();
    }

    /** Parses and links, but does not validate. After a syntax error the document has no model. */
    public ModelDocument read(String file, String text) {
        return read(file, text, null);
    }

    private ModelDocument library(String file, String text, ImportReader reader) {
        return ((MssResource) resources.get()).read(file, text, reader);
    }

    private ModelDocument read(String file, String text, ImportReader reader) {
        fileName = file;
        importer = reader;
        setURI(
                reader == null
                        ? IN_MEMORY
                        : URI.createFileURI(file().toAbsolutePath().toString()));
        try {
            load(new LazyStringInputStream(text), null);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        LineIndex lines = new LineIndex(file, text);
        if (!getErrors().isEmpty()) {
            return new ModelDocument(file, null, syntaxProblems(file, lines), finding -> Location.startOf(file));
        }
        SystemModel model = (SystemModel) getContents().get(0);
        Places places = new Places();
        return new ModelDocument(file, model, List.of(), finding -> ImportedFile.locate(model, finding)
                .orElseGet(() ->
                        lines.locate(places.of(finding).map(INode::getOffset).orElse(0))));
    }

    /** Names the file that the text stands for, where the address does not. Imports are relative to it. */
    public void setFileName(String file) {
        fileName = file;
    }

    /** Is asked for each imported file, and may give a text to read in its place. */
    public void setUnsaved(Function<Path, Optional<String>> texts) {
        unsaved = texts;
    }

    private List<Problem> syntaxProblems(String file, LineIndex lines) {
        if (syntaxFaults().isEmpty()) {
            Diagnostic error = getErrors().get(0);
            return List.of(new Problem(
                    Severity.ERROR,
                    Codes.SYNTAX,
                    "The text cannot be read from here on.",
                    new Location(file, error.getLine(), error.getColumn())));
        }
        return syntaxFaults().stream()
                .map(fault ->
                        new Problem(fault.severity(), fault.code(), fault.message(), lines.locate(fault.offset())))
                .toList();
    }

    private Path file() {
        URI address = fileName == null && getURI() != null
                ? CommonPlugin.resolve(getURIConverter().normalize(getURI()))
                : IN_MEMORY;
        return path(fileName != null ? fileName : address.isFile() ? address.toFileString() : address.lastSegment());
    }

    static Path path(String name) {
        try {
            return Path.of(Objects.requireNonNullElse(name, IN_MEMORY.lastSegment()));
        } catch (InvalidPathException noFile) {
            return Path.of(IN_MEMORY.lastSegment());
        }
    }

    @Override
    protected void doLinking() {
        if (getParseResult() != null && getParseResult().getRootASTElement() instanceof SystemModel model) {
            ImportReader reader = importer == null ? new ImportReader(this::library, unsaved) : importer;
            reader.readAll(model, file());
        }
        super.doLinking();
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        decoded = null;
        super.doLoad(in, options);
        if (decoded != null) {
            decoded.warning("").ifPresent(problem -> {
                SyntaxFault fault = new SyntaxFault(problem.severity(), problem.code(), problem.message(), 0, 0);
                getWarnings().add(new TextDiagnostic(getParseResult().getRootNode(), fault, new LineIndex("", "")));
            });
            decoded = null;
        }
    }

    /** Unloading asks for each fragment when the index of names is gone, and would build it anew each time. */
    @Override
    protected void doUnload() {
        Map<EObject, String> fragments = new HashMap<>();
        getAllContents().forEachRemaining(element -> fragments.put(element, getURIFragment(element)));
        fragmentsToUnload = fragments;
        try {
            super.doUnload();
        } finally {
            fragmentsToUnload = Map.of();
        }
    }

    @Override
    public String getURIFragment(EObject element) {
        return fragmentsToUnload.containsKey(element) ? fragmentsToUnload.get(element) : super.getURIFragment(element);
    }

    @Override
    protected Reader createReader(InputStream in) throws IOException {
        if (in instanceof LazyStringInputStream text) {
            return new StringReader(TextFiles.withoutMarks(text.getString()));
        }
        decoded = TextFiles.decode(in.readAllBytes());
        return new StringReader(decoded.text());
    }

    @Override
    protected void addSyntaxErrors() {
        if (!getParseResult().hasSyntaxErrors()
                && getParseResult().getRootASTElement() != null
                && !mayHaveFaultyName()) {
            return;
        }
        INode root = getParseResult().getRootNode();
        LineIndex lines = new LineIndex("", root.getText());
        for (SyntaxFault fault : checker.get().check(root.getText())) {
            getErrors().add(new TextDiagnostic(root, fault, lines));
        }
        if (getErrors().isEmpty()) {
            super.addSyntaxErrors();
        }
    }

    /** The parser does not convert the names in references, and only an escape can spoil one. */
    private boolean mayHaveFaultyName() {
        return getParseResult().getRootNode().getText().contains("\\");
    }

    /** Unknown names are reported by validation, which holds them back while the text has syntax errors. */
    @Override
    protected EObject getEObject(String fragment, Triple<EObject, EReference, INode> link) {
        return syntaxFaults().isEmpty() ? super.getEObject(fragment, link) : null;
    }

    @Override
    protected void createAndAddDiagnostic(Triple<EObject, EReference, INode> link) {
        // Left to validation.
    }

    /** Renders the text before the file is opened, since opening it destroys the old content. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        doSave(content, options);
        URI target = getURIConverter().normalize(getURI());
        if (!target.isFile() || !Files.exists(Path.of(target.toFileString()))) {
            super.save(options);
            return;
        }
        Path file = Path.of(target.toFileString());
        if (!Arrays.equals(Files.readAllBytes(file), content.toByteArray())) {
            TextFiles.writeAtomically(file, content.toByteArray());
            setTimeStamp(Files.getLastModifiedTime(file).toMillis());
        }
        setModified(false);
    }

    @Override
    public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        ModelPrinter.requireSoundSyntax(this);
        if (getContents().size() != 1 || !(getContents().get(0) instanceof SystemModel model)) {
            throw new IOException("A model file holds exactly one system.");
        }
        out.write(printer.get().update(model).getBytes(StandardCharsets.UTF_8));
        out.flush();
    }
}
