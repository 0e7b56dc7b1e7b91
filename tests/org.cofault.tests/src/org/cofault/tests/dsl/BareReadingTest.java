package org.cofault.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.analysis.Measure;
import org.cofault.analysis.Results;
import org.cofault.exchange.ModelFiles;
import org.cofault.exchange.ReadOptions;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Limits;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.IncludedFiles;
import org.cofault.model.query.Systems;
import org.cofault.tests.support.Analyses;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading without the layout gives the model, the problems and the places that the full reading does. */
class BareReadingTest {
    /** With the examples, it uses every rule of the grammar. */
    private static final String RARE = """
            // A comment comes first.
            library `é x` "a \\"quote\\"\\n"
            parameter `top` "about" = -(1 + 2) * 3 ^ -2 / (min(1, 2 h / 1 day) - ((4))) in [-9, 2 + 7]
            parameter d ~ gamma(shape = 2, 1e-3)
            choice n = 1 + 1 in 1 to 2 * 2
            require r: mean-unavailability <= 0.1
            minimize expected-level
            subsystem Pair(part feed, k = 2, j) {
              component u[i = 1 to k] { state up level i initial state down level 0 fails u[1], w, feed
                transition up -> down rate 5 FIT /* inside */ }
              component w weibull(shape = 2, location = 1, scale = 9) failstart 0.1 dormancy 0.5 level 3
              block all = supported(needs(k - 1 of u[*]) by feed, w) top all
            }
            component load profile(1 for 2 h, 3 for 4)
            component t tested(first = 1, mttf = 2 years, interval = 3)
            block p[2] : Pair(feed = t, k = 1 + 1, j = n)
            block tab = table(p[1].u[1 to 1], t) { when 0, * then 1 at 0.5, 1 + 1 at 0.5 otherwise 0 }
            block net = network(a, z) { a -> m by t m -- z by p[2].w }
            gate g = vote(1 of pand(t, p[1].w), coldspare(t, load), not(t))
            ccf c of t at 0.5, p[*].w : alpha(counts 9, 1) staggered split rate
            ccf s of t, load : shock(rate = 1) recurring
            dependency e: p[1].w fails t at 0.2
            sequence q: t, load
            crew men of t, p[2].w size 1
            initiator go rate 1 { fork tab { from 1 below 2: given t fails chance 0.5 then later
              below 1: end x "done" in bad consequence 3 level 5: end y } }
            tree later { fork "which" { case one at 0.5: end v case two at rest: end w } }
            analysis { time 0 to 1 year step 2 h, inf demand load }
            """;

    @TempDir
    Path folder;

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.walk(Analyses.examplePath("any").getParent())) {
            return files.filter(file -> file.toString().endsWith(".mss"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void eachExampleIsTheSame(Path file) {
        assertAlike(file);
    }

    @Test
    void rareConstructsAreTheSame() throws IOException {
        assertAlike(Files.writeString(folder.resolve("rare.mss"), RARE));
    }

    @Test
    void aTextLongerThanTheWindowOfTokensIsTheSame() throws IOException {
        StringBuilder text = new StringBuilder("system Long\r\n");
        for (int i = 0; i < 300; i++) {
            text.append("component c%d[2] { state a level %d probability 1 fails c%d[1] }\r\n".formatted(i, i, i / 2));
        }
        assertAlike(Files.writeString(folder.resolve("long.mss"), text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "system S component pump fixed(failure = 0.1) top pumb",
                "system S component pump fixed(failure = ) top pump",
                "system S component pump fixed(failure = 0.1) top pump }",
                "system S component pump fixed(failure = 0.1) top pump \"open",
                "system S component pump fixed(failure = 0.1) top pump /* open",
                "system S component pump fixed(failure = 1e999) top pump",
                "system S component pump fixed(failure = 2) top pump",
                "system S component pump fixed(failure = 0.1) top `pump\\q`",
                "system S component pump fixed(failure = 0.1) block b = needs(1.5 of pump) top b",
                "system S component pump exponential(rate = 0.1) top pump analysis { time 0,5 }",
                "system S import \"faulty.mss\" component pump : T top pump",
                "system S import \"missing.mss\" component pump fixed(failure = 0.1) top pump",
                "system S import \"own.mss\" component pump fixed(failure = 0.1) top pump"
            })
    void faultsAreToldInTheSameWords(String text) throws IOException {
        Files.writeString(folder.resolve("faulty.mss"), "library L type T fixed(failure = q)");
        Path file = Files.writeString(folder.resolve("own.mss"), text);

        List<Problem> expected = ModelFiles.read(file).problems();

        assertFalse(expected.isEmpty());
        assertEquals(expected, bare(file).problems());
    }

    @ParameterizedTest
    @ValueSource(ints = {Limits.STEPS, 3000})
    void aPathWithTooManyStepsIsRefusedAtTheFirstOneTooMany(int steps) throws IOException {
        String start = "system S component c fixed(failure = 0.1) initiator i {\n";
        Path file = Files.writeString(folder.resolve("deep.mss"), start + "chance 0.5\n".repeat(steps) + "end e }");

        Problem problem = bare(file).problems().get(0);

        assertEquals(Limits.TOO_MANY_STEPS, problem.message());
        assertEquals(Severity.LIMIT, problem.severity());
        assertEquals(Limits.STEPS + 2, problem.location().line());
    }

    @Test
    void theLongestPathOfForksIsAnalysed() throws IOException {
        int forks = Limits.STEPS - 1;
        Path file = Files.writeString(
                folder.resolve("deep.mss"),
                "system S component c fixed(failure = 0.25) initiator i {" + " fork c { fails:".repeat(forks) + " end e"
                        + " }".repeat(forks + 1));

        Results results = Analyses.analyse(bare(file), Analyses.asking(Measure.FREQUENCY));

        Analyses.assertClose(0.25, results.of(Measure.FREQUENCY).get(0));
    }

    private static ModelDocument bare(Path file) {
        return ModelFiles.read(file, ReadOptions.defaults().withoutLayout());
    }

    private static void assertAlike(Path file) {
        ModelDocument full = ModelFiles.read(file);
        ModelDocument bare = bare(file);

        assertEquals(full.problems(), bare.problems());
        assertNotNull(bare.model(), bare.problems()::toString);
        assertNull(NodeModelUtils.getNode(bare.model()), bare.problems()::toString);
        assertTrue(EcoreUtil.equals(
                Systems.files(full.model()).stream().map(EObject.class::cast).toList(),
                Systems.files(bare.model()).stream().map(EObject.class::cast).toList()));
        assertEquals(
                IncludedFiles.of(full.model()).keySet(),
                IncludedFiles.of(bare.model()).keySet());
        assertIterableEquals(places(full), places(bare));
    }

    /** Of each value of each feature of each element, and of one value past the last. */
    private static List<String> places(ModelDocument document) {
        List<String> places = new ArrayList<>();
        for (SystemModel file : Systems.files(document.model())) {
            EcoreUtil.<EObject>getAllContents(List.of(file)).forEachRemaining(element -> {
                places.add(place(document, element, null, -1));
                for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
                    int count = element.eGet(feature) instanceof List<?> values ? values.size() : 1;
                    for (int index = -1; index <= Math.min(count, 20); index++) {
                        places.add(place(document, element, feature, index));
                    }
                }
            });
        }
        return places;
    }

    private static String place(ModelDocument document, EObject element, EStructuralFeature feature, int index) {
        Finding finding = new Finding(Severity.NOTE, "", "", element, feature, index);
        return element.eClass().getName() + "." + (feature == null ? "" : feature.getName()) + " "
                + document.locator().apply(finding);
    }
}
