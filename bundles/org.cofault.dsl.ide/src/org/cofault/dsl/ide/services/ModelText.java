package org.cofault.dsl.ide.services;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.dsl.resource.MssResource;
import org.cofault.dsl.resource.Places;
import org.cofault.model.imports.ImportedFile;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Library;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.mss.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * The editor services for one version of one model's text. It knows no toolkit and no protocol, and any thread may use
 * it. Offsets count UTF-16 units. Making one parses and its problems validate, so keep both off a UI thread.
 */
public final class ModelText {
    private final String fileName;
    private final String text;
    private final String source;
    private final MssResource resource;
    private final Surroundings surroundings;
    private final ImportVersions imports;
    private final Supplier<Problems> problems = Suppliers.memoize(this::check);
    private final Supplier<Structure> structure = Suppliers.memoize(this::readStructure);
    private final Supplier<Names> names =
            Suppliers.memoize(() -> new Names(fileName(), structure().sections, model(), hasSyntaxErrors()));

    /** What only some services need, and markers need not wait for. */
    private record Structure(
            List<Token> tokens, List<Section> sections, SystemModel model, Predicate<String> mayBeLost) {}

    /** Imports are relative to the file, and are read as they are saved. */
    public ModelText(String fileName, String text) {
        this(fileName, text, Surroundings.NONE);
    }

    public ModelText(String fileName, String text, Surroundings surroundings) {
        this(fileName, text, surroundings, null);
    }

    /** Takes over the resource, which may be null, if that is a parse of just this text and imports nothing. */
    public ModelText(String fileName, String text, Surroundings surroundings, Resource parsed) {
        this.surroundings = surroundings;
        imports = new ImportVersions(surroundings);
        this.fileName = fileName;
        this.text = text;
        // The parser would drop byte order marks, and so shift every offset.
        source = blankMarks(text);
        resource = parsed instanceof MssResource same
                        && same.getParseResult() != null
                        && same.getParseResult().getRootNode().getText().equals(source)
                        && same.getParseResult().getRootASTElement() instanceof SystemModel model
                        && ImportedFile.namers(model).isEmpty()
                ? same
                : Language.parse(fileName, source, imports);
    }

    private static String blankMarks(String text) {
        int marks = 0;
        while (text.startsWith("\uFEFF", marks)) {
            marks++;
        }
        return " ".repeat(marks) + text.substring(marks);
    }

    public String fileName() {
        return fileName;
    }

    public String text() {
        return text;
    }

    public ImportVersions imports() {
        return imports;
    }

    /**
     * The findings of validation, or else the syntax errors and the unknown names around them, in the order of the
     * text.
     */
    public List<TextProblem> problems() {
        return checked().all();
    }

    /** The problems, with those that a check of a system adds, such as {@code Analyser::check}. */
    public List<TextProblem> problems(Function<ModelDocument, List<Problem>> check) {
        return document().model() instanceof Library ? problems() : checked().with(check.apply(document()));
    }

    /** The text as analysis takes it. After a syntax error it has no model. */
    public ModelDocument document() {
        return checked().document();
    }

    public boolean hasSyntaxErrors() {
        return !resource.getErrors().isEmpty();
    }

    /** The model, for reading only. It lacks declarations with syntax errors, and unknown names are proxies. */
    public SystemModel model() {
        return structure().model;
    }

    public List<Token> tokens() {
        return structure().tokens;
    }

    /** The names, keywords and templates that fit at the caret and start like the word before it. */
    public List<Completion> completions(int offset) {
        return new Completions(Surroundings.pathOf(fileName), source, tokens(), names()).at(offset);
    }

    public Optional<Hover> hover(int offset) {
        return names().at(offset).flatMap(mention -> Hovers.of(mention, names()));
    }

    /** The name at the offset, as it is written there. */
    public Optional<Region> wordAt(int offset) {
        return names().at(offset).map(Names.Mention::region);
    }

    /** The path of the import or profile at the offset, with its quotes. */
    public Optional<Region> importPathAt(int offset) {
        return importAt(offset).map(ModelText::pathRegion);
    }

    /** Where the name at the offset is declared, or where the import there leads. Empty for what is built in. */
    public Optional<Place> declarationAt(int offset) {
        Optional<Names.Mention> mention = names().at(offset);
        return mention.flatMap(names()::declaration)
                .map(this::place)
                .or(() -> mention.map(Names.Mention::element).flatMap(names().libraries()::declaration))
                .or(() -> importAt(offset).flatMap(names().libraries()::start));
    }

    /** The name at the offset if it belongs to the file, or else that of the outermost declaration around it. */
    public Optional<String> nameAt(int offset) {
        return names().at(offset)
                .filter(mention -> mention.symbol().names().size() == 1 && !(mention.element() instanceof Unit))
                .filter(mention -> mention.element() != null
                        || names().declaration(mention).isPresent())
                .map(Names.Mention::name)
                .or(() -> names().sectionBefore(offset)
                        .map(section -> section.owner().orElse(section))
                        .filter(section ->
                                section.declares() && section.extent().touches(offset))
                        .flatMap(Section::name));
    }

    /** The name in its declaration. A path such as {@code train[2].valve} is followed as far as this text goes. */
    public Optional<Region> regionOf(String name) {
        return names().lastDeclaredOn(name);
    }

    /** Every mention of the name at the offset, its declaration included: in this text, and then in other files. */
    public List<Place> references(int offset) {
        return names().at(offset).stream()
                .map(Names.Mention::symbol)
                .flatMap(symbol -> Users.of(symbol, this).stream()
                        .flatMap(
                                user -> user.names().mentionsOf(symbol).stream().map(user::place)))
                .toList();
    }

    /** Why the name at the offset cannot be renamed at all. */
    public Optional<String> renamingObstacle(int offset) {
        return names().at(offset).flatMap(new Renamer(this)::obstacle);
    }

    /** Renames what is named at the offset. The new name may come with or without backquotes. */
    public Renaming rename(int offset, String newName) {
        return new Renamer(this).rename(offset, newName);
    }

    /** The declarations in the order of the text, with what they declare as children. */
    public List<OutlineItem> outline() {
        return Outlines.items(structure().sections);
    }

    /** The declarations and comments that span several lines. */
    public List<Region> folding() {
        return Outlines.folds(source, structure().sections, tokens());
    }

    /** The edits that tidy the text; none if it has syntax errors. */
    public List<Edit> format() {
        return hasSyntaxErrors() ? List.of() : Language.format(resource);
    }

    /** The ways to mend one of this text's problems. */
    public List<Fix> fixes(TextProblem problem) {
        return new Fixes(source, names(), model()).of(problem, checked().subject(problem));
    }

    Surroundings surroundings() {
        return surroundings;
    }

    private Place place(Names.Mention mention) {
        return new Place(fileName, text, mention.region());
    }

    private Optional<EObject> importAt(int offset) {
        return ImportedFile.namers(model()).stream()
                .filter(imported -> pathRegion(imported).touches(offset))
                .findFirst();
    }

    static Region pathRegion(EObject imported) {
        return NodeModelUtils.findNodesForFeature(imported, ImportedFile.pathFeature(imported)).stream()
                .findFirst()
                .map(Region::of)
                .orElse(Fixes.region(imported));
    }

    private Problems checked() {
        return problems.get();
    }

    private Problems check() {
        return new Problems(fileName, source, resource, hasSyntaxErrors() ? unknownNames() : List.of());
    }

    /** Those in the declarations without syntax errors, but for the names that a faulty one may be meant to give. */
    private List<Finding> unknownNames() {
        SystemModel sound = model();
        Set<String> declared = structure().sections.stream()
                .flatMap(section -> Stream.concat(
                        Stream.of(section),
                        section.keyword().equals("subsystem") ? section.members().stream() : Stream.empty()))
                .filter(Section::declares)
                .flatMap(section -> section.name().stream())
                .collect(Collectors.toSet());
        Places places = new Places();
        Predicate<String> doubtful = structure().mayBeLost.or(declared::contains);
        return sound.eResource() == null || !sound.eResource().getErrors().isEmpty()
                ? List.of()
                : Language.validate(sound).stream()
                        .filter(found ->
                                found.code().equals(Codes.UNKNOWN_NAME) && EcoreUtil.isAncestor(sound, found.element()))
                        .filter(found -> places.of(found)
                                .map(node -> Language.unquote(NodeModelUtils.getTokenText(node)))
                                .filter(doubtful.negate())
                                .isPresent())
                        .toList();
    }

    Names names() {
        return names.get();
    }

    private Structure structure() {
        return structure.get();
    }

    private Structure readStructure() {
        List<Token> tokens = List.copyOf(Token.split(source));
        List<Section> sections = Section.split(source, tokens);
        SoundText mended = hasSyntaxErrors() ? new SoundText(source, tokens, sections, resource.syntaxFaults()) : null;
        MssResource sound = mended == null ? resource : Language.parse(fileName, mended.text(), imports);
        SystemModel model = sound.getParseResult().getRootASTElement() instanceof SystemModel parsed
                ? parsed
                : MssFactory.eINSTANCE.createSystemModel();
        return new Structure(tokens, sections, model, name -> mended != null && mended.mayHaveLost(name));
    }
}
