package org.cofault.tests.ide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.analysis.Analyser;
import org.cofault.dsl.ide.services.Completion;
import org.cofault.dsl.ide.services.Edit;
import org.cofault.dsl.ide.services.Language;
import org.cofault.dsl.ide.services.Lines;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.ide.services.OutlineItem;
import org.cofault.dsl.ide.services.Place;
import org.cofault.dsl.ide.services.Region;
import org.cofault.dsl.ide.services.Renaming;
import org.cofault.dsl.ide.services.Surroundings;
import org.cofault.dsl.ide.services.TextProblem;
import org.cofault.dsl.syntax.DeclarationKeywords;
import org.cofault.dsl.syntax.SyntaxChecker;
import org.cofault.model.mss.NamedElement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor services on a model with a library and a list. */
class ReuseEditingTest {
    private static final String LIBRARY = """
        library Stations
        parameter wear = 2 / year
        parameter overhaul = 2 days in [1 day, 3 days]
        type Pump "A wet pump" repairable(rate = wear, mttr = overhaul)
        subsystem Station "Like pumps" (part grid, pumps = 2) {
          parameter local = 3 * wear
          parameter each = wear / pumps
          component pump[i = 1 to pumps] : Pump
          component board exponential(rate = local + each)
          block output = supported(sum(pump[*]) by board, grid)
          top output
        }
        """;
    private static final String PLANT = """
        system Plant
        import "lib/stations.mss"
        import "valves.csv"
        parameter n = 3
        parameter twice = 2 * n
        component grid exponential(rate = wear / twice)
        block station[k = 1 to n] : Station(grid = grid, pumps = k)
        block supply = needs(1 of station[*], station[1].board, inlet)
        top supply
        """;

    @TempDir
    private Path folder;

    private Path library;
    private final Map<Path, String> unsaved = new HashMap<>();

    @BeforeEach
    void writeFiles() throws IOException {
        library = Files.writeString(Files.createDirectory(folder.resolve("lib")).resolve("stations.mss"), LIBRARY);
        Files.writeString(folder.resolve("valves.csv"), "Name,Law,Failure rate\ninlet,exponential,0.001\n");
        Files.writeString(folder.resolve("plant.mss"), PLANT);
        Files.writeString(folder.resolve("other.mss"), "library Other import \"lib/stations.mss\" parameter x = wear");
        Files.writeString(folder.resolve("stranger.mss"), "library Stranger import \"patterns\" parameter wear = 1");
    }

    private ModelText text(String file, String content) {
        List<Path> models = Stream.of("plant.mss", "other.mss", "stranger.mss", "lib/stations.mss")
                .map(folder::resolve)
                .toList();
        return new ModelText(folder.resolve(file).toString(), content, new Surroundings(() -> models, () -> unsaved));
    }

    private ModelText plant() {
        return text("plant.mss", PLANT);
    }

    private static String shown(Place place) {
        return Path.of(place.file()).getFileName() + ":"
                + (new Lines(place.text()).line(place.region().offset()) + 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '#',
            value = {
                "block b = series(station[n - 1].|; pump board output",
                "block b = series(station[*].b|); board",
                "block b = series(grid.|;",
                "block b : |; Station",
                "block b : Station(|; grid= pumps=",
                "block b : Station(|, grid = grid); pumps=",
                "block b : Station(pumps = 1, grid = |; grid station supply inlet",
                "block b[j = 1 to 2] : Station(pumps = |; j n twice wear overhaul",
                "parameter p = 6 mo|; month months",
                "parameter p = 2 / y|; year years",
                "component c : |; Pump",
                "subsystem S(part feed, size) { component a : Pump block b = sum(| top b }; feed a",
                "subsystem S(part feed, size) { component a[s|; size",
                "subsystem S { component a : Pump top a } block b = series(s|; station supply",
                "import |; \"valves.csv\" \"other.mss\" \"stranger.mss\" \"lib/stations.mss\" \"patterns\"",
                "import \"lib/|; \"lib/stations.mss\"",
                "import \"v|x\"; \"valves.csv\""
            })
    void completes(String typed, String expected) {
        String marked = PLANT + typed + "\n";
        assertEquals(
                expected == null ? Set.of() : Set.of(expected.split(" ")),
                text("plant.mss", marked.replace("|", "")).completions(marked.indexOf('|')).stream()
                        .filter(found -> found.kind() == Completion.Kind.NAME || found.kind() == Completion.Kind.FILE)
                        .map(found -> found.text().replace(" ", ""))
                        .collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "twice); parameter twice|2 * n|= 6",
                "wear /; parameter wear|2 / year|= 0.000228311 per h (2 per year)|from stations.mss",
                "inlet; component inlet|exponential(rate = 0.001)|from valves.csv",
                "station[*]; block station[k = 1 to n]|Like pumps|Station(grid = grid, pumps = k)",
                "pumps = k; argument pumps of Station|2|from stations.mss",
                "k); index k of station|1 to n"
            })
    void hovers(String context, String expected) {
        assertEquals(
                expected.replace('|', '\n'),
                plant().hover(PLANT.indexOf(context)).orElseThrow().text());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "overhaul); = 48 h, within 24 to 72 h",
                "local +; = 0.000684932 per h (6 per year)",
                "each); wear / pumps",
                "year; 8760 h"
            })
    void showsAValueOnlyIfAllInstancesShareIt(String context, String last) {
        List<String> details = text("lib/stations.mss", LIBRARY)
                .hover(LIBRARY.indexOf(context))
                .orElseThrow()
                .details();
        assertEquals(last, details.get(details.size() - 1));
    }

    @ParameterizedTest
    @CsvSource({
        "Station(, stations.mss:5",
        "board, stations.mss:9",
        "grid = grid, stations.mss:5",
        "'grid, pumps', plant.mss:6",
        "inlet, valves.csv:2",
        "lib/, stations.mss:1",
        "k), plant.mss:7"
    })
    void findsTheDeclaration(String context, String place) {
        assertEquals(place, shown(plant().declarationAt(PLANT.indexOf(context)).orElseThrow()));
    }

    @Test
    void followsThePathOfAResult() {
        String both = LIBRARY.replace("library", "system") + "block s[2] : Station(grid = g)";
        assertEquals(
                both.indexOf("pump["),
                Caret.parse(both).regionOf("s[2].pump[1]").orElseThrow().offset());
        assertEquals(
                PLANT.indexOf("station[k"),
                plant().regionOf("station[2].board").orElseThrow().offset());
    }

    @Test
    void findsReferencesInAllUsersAndNoNamesakes() {
        assertEquals(
                List.of(
                        "plant.mss:6",
                        "stations.mss:2",
                        "stations.mss:4",
                        "stations.mss:6",
                        "stations.mss:7",
                        "other.mss:1"),
                plant().references(PLANT.indexOf("wear")).stream()
                        .map(ReuseEditingTest::shown)
                        .toList());
    }

    @Test
    void renamesAnArgumentInTheUnsavedTextOfAUser() {
        String edited = "// unsaved\n" + PLANT;
        unsaved.put(folder.resolve("plant.mss"), edited);
        Renaming renaming = text("lib/stations.mss", LIBRARY).rename(LIBRARY.indexOf("grid"), "power");
        assertEquals(LIBRARY.replace("grid", "power"), Edit.apply(LIBRARY, renaming.edits()));
        assertEquals(
                List.of(edited.replace("(grid =", "(power =")),
                renaming.elsewhere().stream()
                        .map(other -> Edit.apply(other.text(), other.edits()))
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "wear; x; In other.mss: ",
                "wear; each; 'each'",
                "wear; year; 'year'",
                "n =; wear; is taken",
                "Station(; Pump; is taken",
                "inlet; a; valves.csv",
                "k); n; 'n' already means"
            })
    void refusesToRename(String context, String name, String reason) {
        String plant = PLANT.replace("pumps = k", "pumps = min(n, k)");
        String refusal = text("plant.mss", plant)
                .rename(plant.indexOf(context), name)
                .refusal()
                .orElseThrow();
        assertTrue(refusal.contains(reason), refusal);
    }

    @Test
    void refusesToRenameWhileAUserHasASyntaxError() {
        unsaved.put(folder.resolve("other.mss"), "library Other\nparameter = \nimport \"lib/stations.mss\"");
        assertTrue(plant().rename(PLANT.indexOf("wear"), "w")
                .refusal()
                .orElseThrow()
                .contains("in other.mss"));
    }

    @Test
    void outlinesASubsystemDespiteAFaultInIt() {
        OutlineItem station =
                Caret.parse(LIBRARY.replace("sum(", "sum((")).outline().get(3);
        assertEquals(
                List.of("grid", "pumps", "local", "each", "pump", "board", "output", "output"),
                station.children().stream().map(OutlineItem::name).toList());
        assertEquals("Like pumps", station.detail());
    }

    @ParameterizedTest
    @CsvSource({"rate = wear, rate = waer, 4:42: There is no", "rate = wear, rate wear, 4:40: Expected '='"})
    void marksTheImportWhenItsLibraryChanges(String right, String wrong, String fault) throws IOException {
        ModelText before = plant();
        assertTrue(before.document().isSound());
        assertFalse(before.imports().haveChanged());
        Files.writeString(library, LIBRARY.replace(right, wrong) + "\n\n\n");
        assertTrue(before.imports().haveChanged());
        ModelText after = plant();
        TextProblem problem = after.problems(Analyser::check).get(0);
        assertEquals("\"lib/stations.mss\"", Caret.cut(after, new Region(problem.offset(), problem.length())));
        assertTrue(
                problem.message().startsWith("In " + Path.of("lib", "stations.mss") + ":" + fault), problem.message());
        assertEquals(List.of(), after.fixes(problem));
    }

    @Test
    void aSoundLibraryHasNoProblems() {
        assertEquals(List.of(), text("lib/stations.mss", LIBRARY).problems(Analyser::check));
    }

    @Test
    void noticesAMissingLibraryAppear() throws IOException {
        ModelText text = text("new.mss", "library L import \"later.mss\"");
        Files.writeString(folder.resolve("later.mss"), "library Later");
        assertTrue(text.imports().haveChanged());
    }

    @ParameterizedTest
    @CsvSource({"top output, ''", "pump[*], pumb[*]"})
    void fixesInsideASubsystem(String right, String wrong) {
        ModelText text = text("lib/stations.mss", LIBRARY.replace(right, wrong));
        String fixed = Edit.apply(
                text.text(), text.fixes(text.problems().get(0)).get(0).edits());
        assertEquals(LIBRARY.replaceAll("\\s+", " "), fixed.replaceAll("\\s+", " "));
    }

    @Test
    void servesEveryBeginningOfALibraryAndItsUser() {
        String whole = LIBRARY + PLANT.substring(PLANT.indexOf("block station"));
        for (int end = LIBRARY.indexOf("subsystem"); end <= whole.length(); end++) {
            ModelText text = Caret.parse(whole.substring(0, end));
            assertEquals(
                    "wear",
                    text.model().getDeclarations().stream()
                            .map(NamedElement.class::cast)
                            .findFirst()
                            .orElseThrow()
                            .getName());
            text.problems().forEach(text::fixes);
            for (Completion completion : text.completions(end)) {
                assertEquals(end, completion.replaced().end());
            }
            text.outline()
                    .forEach(item ->
                            assertTrue(item.region().touches(item.nameRegion().end())));
            text.hover(end).ifPresent(hover -> assertFalse(hover.title().isBlank()));
        }
    }

    /** Faults are told apart by these words, so a new kind of declaration must join them. */
    @Test
    void knowsEveryDeclarationOfTheGrammar() {
        assertEquals(
                DeclarationKeywords.ALL,
                Set.copyOf(
                        Language.service(SyntaxChecker.class).after("system s").keywords()));
    }
}
