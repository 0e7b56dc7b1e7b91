package org.cofault.dsl.ide.services;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cofault.dsl.resource.MssResource;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.ecore.resource.Resource;

/**
 * The editor services for one version of one model's text. It knows no toolkit and no protocol, and any thread may
 * use it. Offsets count UTF-16 units. Making one parses and validates, so keep that off a UI thread.
 */
public final class ModelText {
    private final String fileName;
    private final String text;
    private final String source;
    private final MssResource resource;
    private final Problems problems;
    private Structure structure;

    /** What only some services need, and markers need not wait for. */
    private record Structure(List<Token> tokens, List<Section> sections, SystemModel model, Names names) {}

    /** Parses and validates the text. */
    public ModelText(String fileName, String text) {
        this(fileName, text, null);
    }

    /** Validates the text. It is parsed only if the resource, which may be null, is not a parse of just this text. */
    public ModelText(String fileName, String text, Resource parsed) {
        this.fileName = fileName;
        this.text = text;
        // The parser would drop byte order marks, and so shift every offset.
        source = blankMarks(text);
        resource = parsed instanceof MssResource same
                        && same.getParseResult() != null
                        && same.getParseResult().getRootNode().getText().equals(source)
                ? same
                : Language.parse(source);
        problems = new Problems(fileName, source, resource);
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

    /** The syntax errors, or else the findings of validation, in the order of the text. */
    public List<TextProblem> problems() {
        return problems.all();
    }

    /** The problems, with those that a further check adds, such as {@code Analyser::check}. */
    public List<TextProblem> problems(Function<ModelDocument, List<Problem>> check) {
        return problems.with(check.apply(document()));
    }

    /** The text as analysis takes it. After a syntax error it has no model. */
    public ModelDocument document() {
        return problems.document();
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
        return new Completions(source, tokens(), names()).at(offset);
    }

    public Optional<Hover> hover(int offset) {
        return names().at(offset).flatMap(mention -> Hovers.of(mention, names()));
    }

    /** The name at the offset, as it is written there. */
    public Optional<Region> wordAt(int offset) {
        return names().at(offset).map(Names.Mention::region);
    }

    /** Where the name at the offset is declared. */
    public Optional<Region> declarationAt(int offset) {
        return names().at(offset)
                .flatMap(names()::target)
                .flatMap(Section::nameWord)
                .map(Token::region);
    }

    /** The declared name at the offset, or else that of the declaration around it. A state counts as its owner. */
    public Optional<String> nameAt(int offset) {
        return names().at(offset)
                .filter(mention -> !mention.isState())
                .flatMap(names()::target)
                .or(() -> names().sectionBefore(offset)
                        .filter(section ->
                                section.declares() && section.region().touches(offset)))
                .flatMap(Section::name);
    }

    /** The name in its declaration. */
    public Optional<Region> regionOf(String name) {
        return names().declared(name).flatMap(Section::nameWord).map(Token::region);
    }

    /** Every mention of the name at the offset, its declaration included, in the order of the text. */
    public List<Region> references(int offset) {
        return names().at(offset).stream()
                .flatMap(mention -> names().namesakes(mention.name(), mention.scope()).stream())
                .map(Names.Mention::region)
                .toList();
    }

    /** Renames what is named at the offset. The new name may come with or without backquotes. */
    public Renaming rename(int offset, String newName) {
        if (hasSyntaxErrors()) {
            return Renaming.refused("Mend the syntax errors first, or some uses of the name could be missed.");
        }
        return new Renamer(this, names()).rename(offset, newName);
    }

    /** The declarations in the order of the text, with their states as children. */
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
        return new Fixes(source, names(), model()).of(problem, problems.subject(problem));
    }

    private Names names() {
        return structure().names;
    }

    private synchronized Structure structure() {
        if (structure == null) {
            List<Token> tokens = List.copyOf(Token.split(source));
            List<Section> sections = Section.split(source, tokens);
            MssResource sound = hasSyntaxErrors() ? Language.parse(withoutFaulty(sections)) : resource;
            SystemModel model = sound.getParseResult().getRootASTElement() instanceof SystemModel parsed
                    ? parsed
                    : MssFactory.eINSTANCE.createSystemModel();
            structure = new Structure(
                    tokens,
                    sections,
                    model,
                    new Names(sections, sound.getParseResult().getRootNode()));
        }
        return structure;
    }

    /** The parser often gives up at the first fault. With faulty declarations blanked, it reads all the others. */
    private String withoutFaulty(List<Section> sections) {
        char[] mended = source.toCharArray();
        for (Section section : sections) {
            Region region = section.region();
            if (problems().stream()
                    .anyMatch(fault -> region.offset() <= fault.offset() && fault.offset() < region.end())) {
                boolean named =
                        section.keyword().equals("system") && section.nameWord().isPresent();
                Arrays.fill(
                        mended, named ? section.nameWord().orElseThrow().end() : region.offset(), region.end(), ' ');
            }
        }
        return new String(mended);
    }
}
