package org.cofault.dsl.ide.services;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cofault.model.mss.Assembly;
import org.cofault.model.mss.DeviateKind;
import org.cofault.model.mss.FormalPart;
import org.cofault.model.mss.MssPackage.Literals;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.NamedElement;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.mss.Unit;
import org.cofault.model.query.Criteria;
import org.cofault.model.query.DeviateForm;
import org.cofault.model.query.Units;
import org.cofault.model.validation.Wording;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * The names that a reference may have at the caret. The declaration there is seldom whole, so its words say where a
 * path leads, and the model of the rest says what lies there.
 *
 * @param before the words of the section up to the caret
 */
record Candidates(Names names, Section section, List<Token> before) {
    static final String MEASURE = "measure";

    /** What a declaration with a syntax error would have been. */
    private static final Map<String, EClass> KINDS = Map.ofEntries(
            Map.entry("component", Literals.PART),
            Map.entry("block", Literals.PART),
            Map.entry("gate", Literals.PART),
            Map.entry("part", Literals.PART),
            Map.entry("parameter", Literals.PARAMETER),
            Map.entry("choice", Literals.PARAMETER),
            Map.entry("argument", Literals.PARAMETER),
            Map.entry("index", Literals.PARAMETER),
            Map.entry("type", Literals.COMPONENT_TYPE),
            Map.entry("subsystem", Literals.SUBSYSTEM),
            Map.entry("tree", Literals.EVENT_TREE),
            Map.entry("state", Literals.STATE));

    /** By name, each with its kind and description. */
    Map<String, String> of(EReference reference) {
        if (reference == Literals.STEP__PART) {
            return described(entered(before.size() - 1).stream()
                    .flatMap(inside -> inside.getDeclarations().stream())
                    .filter(Part.class::isInstance)
                    .map(Part.class::cast));
        }
        if (reference == Literals.ARGUMENT__FORMAL) {
            return described(formals().filter(formal -> !isGiven(formal)));
        }
        EClass wanted = reference.getEReferenceType();
        if (reference == Literals.MEASURED__UNIT
                || argumentDue().filter(formal -> !wanted.isInstance(formal)).isPresent()) {
            return Map.of();
        }
        Map<String, String> found = new LinkedHashMap<>();
        Stream<Section> near = wanted == Literals.STATE ? section.members().stream() : nearSections(wanted);
        near.filter(other -> other.declares() && KINDS.get(other.keyword()) == wanted)
                .forEach(other -> found.putIfAbsent(
                        other.name().orElseThrow(), (other.keyword() + " " + other.description()).strip()));
        if (wanted != Literals.STATE) {
            described(Language.INDEX.visible(context(), reference).values().stream()
                            .filter(wanted::isInstance)
                            .filter(element -> !(element instanceof Unit)
                                    || isAt(before.size() - 1, "/")
                                    || isAt(before.size() - 1, "*")))
                    .forEach(found::putIfAbsent);
        }
        if (section.declares() && wanted != Literals.STATE && section.range().isEmpty()) {
            found.remove(section.name().orElseThrow());
        }
        return found;
    }

    /** For the names that the model holds as text. */
    Map<String, String> of(EAttribute attribute) {
        Map<String, String> found = new LinkedHashMap<>();
        if (attribute == Literals.CRITERION__QUANTITY) {
            found.putAll(of(Literals.PARAMETER_REFERENCE__PARAMETER));
            Criteria.MEASURES.keySet().stream().sorted().forEach(measure -> found.putIfAbsent(measure, MEASURE));
        } else if (attribute == Literals.SEQUENCE_END__END_STATE) {
            endStates().forEach(name -> found.put(name, "end state"));
        } else if (attribute == Literals.DEVIATE_ARGUMENT__NAME) {
            openArguments().forEach(name -> found.put(name, "argument"));
        }
        return found;
    }

    private Stream<String> endStates() {
        return names.sections().stream()
                .filter(other ->
                        other.keyword().equals("initiator") || other.keyword().equals("tree"))
                .map(Section::words)
                .flatMap(words -> IntStream.range(1, words.size())
                        .filter(i -> words.get(i - 1).is("in")
                                && words.get(i).isWord()
                                && !words.get(i - 1).equals(before.get(before.size() - 1)))
                        .mapToObj(i -> Language.unquote(words.get(i).text())));
    }

    /** Those of the distribution at the caret that go with the ones before. */
    private Stream<String> openArguments() {
        int kind = IntStream.range(0, before.size())
                        .filter(i -> isAt(i, "~"))
                        .max()
                        .orElseThrow()
                + 1;
        List<String> given = IntStream.range(kind, before.size() - 1)
                .filter(i -> isAt(i + 1, "="))
                .mapToObj(this::nameAt)
                .toList();
        return DeviateForm.of(DeviateKind.get(nameAt(kind))).stream()
                .filter(form -> form.names().containsAll(given))
                .flatMap(form -> form == DeviateForm.HISTOGRAM
                        ? Stream.of(form.names().get(given.isEmpty() ? 0 : 2 - given.size() % 2))
                        : form.names().stream().filter(name -> !given.contains(name)));
    }

    static Map<String, String> units() {
        return described(Units.byName().values().stream());
    }

    private Stream<Section> nearSections(EClass wanted) {
        Optional<Section> subsystem = section.owner();
        Stream<Section> ofFile = subsystem.isPresent() && wanted == Literals.PART
                ? Stream.empty()
                : names.sections().stream().filter(other -> other.owner().isEmpty());
        return Stream.of(
                        section.members().stream(),
                        subsystem.stream().flatMap(around -> around.members().stream()),
                        subsystem.stream().flatMap(around -> around.body().stream()),
                        ofFile)
                .flatMap(sections -> sections);
    }

    private static Map<String, String> described(Stream<? extends NamedElement> elements) {
        Map<String, String> found = new LinkedHashMap<>();
        elements.filter(element -> element.getName() != null)
                .forEach(element -> found.putIfAbsent(
                        element.getName(),
                        ((element instanceof FormalPart ? "part" : Wording.kind(element)) + " "
                                        + Objects.toString(element.getDescription(), ""))
                                .strip()));
        return found;
    }

    private EObject context() {
        return section.owner()
                .flatMap(Section::name)
                .<EObject>map(Language.INDEX.declarations(names.model())::get)
                .orElse(names.model());
    }

    /** The subsystem that the path which ends at this dot leads into. */
    private Optional<Subsystem> entered(int lastDot) {
        Deque<String> path = new ArrayDeque<>();
        int position = lastDot;
        while (isAt(position, ".")) {
            position--;
            for (int depth = 0; depth < 0 || isAt(position, "]"); position--) {
                depth += before.get(position).nesting();
            }
            path.push(nameAt(position--));
        }
        NamedElement part = Language.INDEX.find(context(), Literals.PART_REFERENCE__PART, path.poll());
        while (part instanceof Assembly assembly && !path.isEmpty()) {
            part = Language.INDEX.members(assembly.getSubsystem()).get(path.pop());
        }
        return Optional.ofNullable(part instanceof Assembly assembly ? assembly.getSubsystem() : null);
    }

    /** Of the subsystem that this section makes an instance of. */
    private Stream<NamedDeclaration> formals() {
        List<Token> words = section.definition();
        return section.keyword().equals("block")
                        && words.size() > 1
                        && words.get(0).is(":")
                        && Language.INDEX.find(
                                        context(),
                                        Literals.ASSEMBLY__SUBSYSTEM,
                                        Language.unquote(words.get(1).text()))
                                instanceof Subsystem subsystem
                ? subsystem.getFormals().stream()
                : Stream.empty();
    }

    private boolean isGiven(NamedDeclaration formal) {
        List<Token> words = section.words();
        return IntStream.range(words.size() - section.definition().size(), words.size() - 1)
                .anyMatch(i -> i != before.size()
                        && words.get(i + 1).is("=")
                        && Language.unquote(words.get(i).text()).equals(formal.getName()));
    }

    /** The argument whose value starts at the caret. */
    private Optional<NamedDeclaration> argumentDue() {
        return isAt(before.size() - 1, "=")
                        && before.size()
                                > section.words().size() - section.definition().size()
                ? formals()
                        .filter(formal -> nameAt(before.size() - 2).equals(formal.getName()))
                        .findFirst()
                : Optional.empty();
    }

    private String nameAt(int position) {
        return Language.unquote(before.get(position).text());
    }

    private boolean isAt(int position, String word) {
        return position >= 0 && before.get(position).is(word);
    }
}
