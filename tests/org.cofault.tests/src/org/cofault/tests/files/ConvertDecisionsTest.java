package org.cofault.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Request;
import org.cofault.analysis.Result;
import org.cofault.exchange.Conversions;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Branch;
import org.cofault.model.mss.BranchKind;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.Fork;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.tests.support.Analyses;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format keeps event trees, distributions and design studies, or names what it cannot hold. */
class ConvertDecisionsTest {
    private static final String PART = " component c fixed(failure = q) top c ";

    @TempDir
    Path folder;

    private static Path model(String name) {
        return Path.of(System.getProperty("cofault.root"), "tests/decisions", name + ".mss");
    }

    private ModelDocument convert(ModelDocument document, String name) throws IOException {
        Path file = folder.resolve(name);
        ModelFiles.write(document.model(), file);
        ModelDocument read = ModelFiles.read(file);
        assertTrue(read.isSound(), read.problems() + Files.readString(file));
        return read;
    }

    @ParameterizedTest
    @ValueSource(strings = {"trees", "data", "study", "words"})
    void textAndXmiKeepTheModel(String name) throws IOException {
        ModelDocument document = ModelFiles.read(model(name));
        assertTrue(document.isSound(), document.problems()::toString);
        assertEquals(Files.readString(model(name)), ModelFiles.toText(document.model()));
        ModelDocument back = convert(convert(document, "a.xmi"), "a.mss");
        assertTrue(EcoreUtil.equals(document.model(), back.model()), Files.readString(folder.resolve("a.mss")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"trees", "data", "study", "words"})
    void aFlatModelKeepsTheResults(String name) throws IOException {
        ModelDocument document = ModelFiles.read(model(name));
        ModelDocument flat = Conversions.flatten(document, Map.of());
        Request request = Analyses.asking(name.equals("trees") ? Measure.FREQUENCY : Measure.UNRELIABILITY)
                .withDraws(64);
        List<Result> expected = Analyses.analyse(document, request).all();
        for (String file : List.of("flat.mss", "flat.xmi")) {
            List<Result> actual = Analyses.analyse(convert(flat, file), request).all();
            assertEquals(expected.size(), actual.size());
            for (int i = 0; i < expected.size(); i++) {
                Analyses.assertClose(expected.get(i).value().getAsDouble(), actual.get(i));
                assertEquals(
                        expected.get(i).spread().isPresent(),
                        actual.get(i).spread().isPresent());
            }
        }
    }

    @Test
    void aFlatModelFixesTheChoicesThatShapedIt() throws IOException {
        ModelDocument flat =
                Conversions.flatten(ModelFiles.read(model("study")), Map.of("pumps", BigDecimal.valueOf(3)));
        String text = ModelFiles.toText(flat.model());
        for (String line : List.of(
                "parameter pumps \"How many to buy\" = 3",
                "choice wall = 0 in -1 to 1",
                "require few : pumps < 4",
                "require lasting : mean-up-time >= 1460",
                "minimise mean-unavailability")) {
            assertTrue(text.contains(line + "\n"), text);
        }
        assertTrue(flat.problems().toString().contains("are fixed: pumps = 3."), flat.problems()::toString);

        flat = Conversions.flatten(ModelFiles.read(model("words")), Map.of());
        assertTrue(
                flat.problems().toString().contains("the aim 'maximise choice' is left out"),
                flat.problems()::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '#', textBlock = """
   choice n = 1 in 1 to 2 parameter q = 0.1 / n                   | dft xml | choice 'n'
   parameter q = 0.1 require safe : unreliability < 0.5           | dft xml | requirement 'safe'
   choice n = 1 in 1 to 2 parameter q = 0.1 / n maximise n        | dft xml | the aim 'maximise n'
   parameter q ~ uniform(0.1, 0.2)                                |         | 'q'
   """)
    void otherFormatsNameWhatTheyLack(String declarations, String refusing, String named) throws IOException {
        ModelDocument document = ModelFiles.parse("m.mss", "system S " + declarations + PART);
        for (String extension : refusing == null ? new String[0] : refusing.split(" ")) {
            String message = assertThrows(IOException.class, () -> convert(document, "a." + extension))
                    .getMessage();
            assertTrue(message.contains(named), message);
        }
        Problem note = Conversions.exportNetwork(document, folder.resolve("a.xdsl"), OptionalDouble.empty());
        assertTrue(note.message().contains(named), note::toString);
    }

    @Test
    void aMisspeltMeasureIsALocatedError() {
        Problem problem = ModelFiles.parse(
                        "m.mss", "system S parameter q = 0.1" + PART + "\nrequire r : mean-uptime > 1")
                .problems()
                .get(0);
        assertTrue(problem.message().contains("Did you mean 'mean-up-time'?"), problem::toString);
        assertEquals(2, problem.location().line());
    }

    @Test
    void aBranchThatTheTextCannotHoldIsNotSaved() {
        List<Consumer<Branch>> faults = List.of(
                branch -> branch.setKind(BranchKind.RANGE),
                branch -> branch.setKind(BranchKind.LEVEL),
                branch -> branch.setKind(BranchKind.CASE),
                branch -> branch.setBelow(BigDecimal.ONE),
                branch -> branch.setRest(true));
        for (Consumer<Branch> fault : faults) {
            SystemModel model = ModelFiles.parse(
                            "m.mss",
                            "system S component c fixed(failure = 0.1) initiator i { fork c { works: end e } }")
                    .model();
            fault.accept(((Fork) Systems.declared(model, EventTree.class).get(0).getRoute())
                    .getBranches()
                    .get(0));
            assertTrue(assertThrows(IOException.class, () -> ModelFiles.write(model, folder.resolve("a.mss")))
                    .getMessage()
                    .contains("cannot be saved as text"));
        }
    }

    @Test
    void aModelWithoutATopIsRefusedByItsTrees() {
        ModelDocument document = ModelFiles.read(model("trees"));
        assertTrue(assertThrows(IOException.class, () -> convert(document, "a.dft"))
                .getMessage()
                .contains("'burst'"));
    }
}
