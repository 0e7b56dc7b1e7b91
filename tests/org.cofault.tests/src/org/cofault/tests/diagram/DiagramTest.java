package org.cofault.tests.diagram;

import static org.cofault.tests.support.Analyses.example;
import static org.cofault.tests.support.Analyses.examplePath;
import static org.cofault.tests.support.Analyses.repeated;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.instantiate.Instantiation;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.report.diagram.Colour;
import org.cofault.report.diagram.Diagrams;
import org.cofault.report.diagram.Scene;
import org.cofault.report.diagram.Scene.Hit;
import org.cofault.report.diagram.Scene.Point;
import org.cofault.report.diagram.Scene.Polyline;
import org.cofault.report.diagram.Scene.Rectangle;
import org.cofault.report.diagram.Scene.Text;
import org.cofault.report.diagram.SceneSvg;
import org.cofault.solver.util.Tasks;
import org.cofault.tests.cli.Run;
import org.cofault.transform.tobn.SystemToBn;
import org.cofault.transform.tobn.Variant;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class DiagramTest {
    private static final String LAW = " exponential(rate = 0.001) ";
    private static final String TRAINS = "subsystem Train(part source, r) { component pump exponential(rate = r)"
            + " component valve" + LAW + "block flow = series(source, pump, valve) top flow }" + " component tank" + LAW
            + "block b = sum(t[*]) top b ";

    @Test
    void everyExampleIsWholeTidyAndRepeatable() throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(examplePath("bridge").getParent())) {
            files = all.filter(file -> file.toString().matches(".*\\.(mss|dft)"))
                    .toList();
        }
        assertFalse(files.isEmpty());
        for (Path file : files) {
            SystemModel model = ModelFiles.read(file).model();
            SystemModel again = ModelFiles.read(file).model();
            Scene scene = structure(model);
            Systems.declared(model, Part.class).stream()
                    .filter(part -> part.getArray() == null)
                    .forEach(part -> place(scene, part.getName()));
            assertEquals(SceneSvg.inline(scene, ""), SceneSvg.inline(structure(again), ""), file.toString());
            assertEquals(SceneSvg.inline(network(model), ""), SceneSvg.inline(network(again), ""), file.toString());
        }
    }

    @Test
    void seriesRunsAcrossAndBranchesLieBelowEachOther() {
        Scene scene = structure(parse(components(3) + "block b = series(c0, needs(1 of c1, c2)) top b"));
        assertTrue(place(scene, "c0").x() < place(scene, "c1").x());
        assertEquals(place(scene, "c1").x(), place(scene, "c2").x());
        assertTrue(place(scene, "c1").y() < place(scene, "c2").y());
        assertSays(scene, "1 of 2");
        Hit hit = place(scene, "c2");
        assertEquals(hit, scene.hitAt(hit.x() + 1, hit.y() + 1).orElseThrow());
    }

    @Test
    void everyGateHasItsSymbolAndOrderedInputsKeepTheirOrder() {
        Scene scene = structure(parse(components(20) + """
                gate g = or(pand(c1, c0), por(c2, c3), coldspare(c4, c5), warmspare(c6, c7), hotspare(c8, c9),
                    xor(c10, c11), not(c12), and(vote(2 of c13, c14, c15), parallel(c16, c17)))
                dependency d : c18 fails c19 at 0.3 sequence s : c16, c17 exclusive e : c13, c14 top g
                """));
        assertSays(scene, "OR", "AND", "PAND", "POR", "CSP", "WSP", "HSP", "XOR", "NOT", "2/3", "FDEP", "SEQ", "MUTEX");
        assertSays(scene, "(trigger)", "(at 0.3)", "see detail 1", "Detail 1");
        assertTrue(place(scene, "c1").x() < place(scene, "c0").x());
        assertTrue(place(scene, "g").y() < place(scene, "c0").y());
    }

    @Test
    void supportsLieBelowTheLineAndEmptySumsSaySo() {
        Scene scene = structure(parse(components(3) + "component none[0]" + LAW
                + "block b = sum(supported(c0 by c1, c2), parallel(none[*])) top b"));
        assertSays(scene, "if", "empty: level 0");
        assertTrue(place(scene, "c0").y() < place(scene, "c1").y());
        assertEquals(place(scene, "c1").y(), place(scene, "c2").y());
    }

    @Test
    void likeInstancesAreOneFrame() {
        Scene scene = structure(parse(TRAINS + "block t[10] : Train(source = tank, r = 1)"));
        assertSays(scene, "t[1 to 10]", "× 10", "pump", "valve");
        assertEquals(List.of("tank"), marked(scene, "="));
        assertFalse(
                texts(scene).stream().anyMatch(text -> text.startsWith("Not ")),
                texts(scene).toString());
    }

    @Test
    void instancesThatDifferAreDrawnApart() {
        assertSays(
                structure(parse(TRAINS + "block t[i = 1 to 5] : Train(source = tank, r = min(i, 3))")),
                "t[1]",
                "t[2]",
                "t[3 to 5]",
                "× 3");
        String like = TRAINS + "block t[5] : Train(source = tank, r = 1) ";
        assertSays(structure(parse(like + "ccf g of t[1 to 2].pump : beta(0.1)")), "t[1 to 2]", "t[3 to 5]");
        assertSays(structure(parse(like + "dependency d : tank fails t[5].valve")), "t[1 to 4]", "t[5]");
    }

    @Test
    void inputsWhoseOrderMattersAreNotFolded() {
        assertSays(structure(parse("component c[3]" + LAW + "gate g = pand(c[*]) top g")), "c[1]", "c[2]", "c[3]");
    }

    @Test
    void groupsAndSharedPartsAreMarked() {
        Scene scene = structure(example("bridge").model());
        assertEquals(List.of("supply", "supply"), marked(scene, "="));
        assertEquals(List.of("crossover", "frost", "inNorth", "inSouth"), marked(scene, "A"));
        assertSays(scene, "inlet", "outlet", "Common cause frost, shock: inNorth at 0.8, inSouth at 0.4, crossover");
    }

    @Test
    void arrowsRunFromEachPropagatingComponentToItsVictims() {
        Scene scene = structure(example("production").model());
        List<String> arrows = shapes(scene, Polyline.class).stream()
                .filter(line -> line.style().stroke() == Colour.PROPAGATION)
                .map(line -> nameAt(scene, line.points().get(0)) + ">"
                        + nameAt(scene, line.points().get(line.points().size() - 1)))
                .toList();
        // The last is the sample in the legend.
        assertEquals(List.of("C11>C21", "C12>C22", "C12>C23", "C32>C21", "C34>C23", "C34>C32", ">"), arrows);
    }

    @Test
    void crowdedArrowsCrossNoBox() {
        String spreads =
                " { state up level 1 probability 0.9 state out level 0 probability rest fails " + inputs(6) + " }";
        Scene scene = structure(parse(components(6) + "component a" + spreads + "component b" + spreads
                + "gate g = or(and(a, c0, c1), and(c2, or(c3, c4)), and(c5, b)) top g"));
        List<Polyline> arrows = shapes(scene, Polyline.class).stream()
                .filter(line -> line.style().stroke() == Colour.PROPAGATION)
                .toList();
        assertEquals(13, arrows.size());
        for (Polyline arrow : arrows) {
            for (int i = 1; i < arrow.points().size(); i++) {
                Point from = arrow.points().get(i - 1);
                Point to = arrow.points().get(i);
                for (Scene.Hit box : scene.hits()) {
                    assertFalse(
                            Math.max(from.x(), to.x()) > box.x() + 1
                                    && Math.min(from.x(), to.x()) < box.x() + box.width() - 1
                                    && Math.max(from.y(), to.y()) > box.y() + 1
                                    && Math.min(from.y(), to.y()) < box.y() + box.height() - 1,
                            () -> arrow + " crosses " + box);
                }
            }
        }
    }

    @Test
    void importanceShadesParts() {
        SystemModel model = parse(components(4) + "block b = sum(c0, c1, c2, c3) top b");
        Scene scene = tidy(Diagrams.structure(Instantiation.of(model), Map.of("c0", 0.0, "c1", 0.05, "c2", 1.0)));
        List<Colour> fills = shapes(scene, Rectangle.class).stream()
                .filter(box -> nameAt(scene, new Point(box.x(), box.y())).startsWith("c"))
                .map(box -> box.style().fill())
                .toList();
        assertEquals(List.of(Colour.SHADE_1, Colour.SHADE_3, Colour.SHADE_5, Colour.PAPER), fills);
        assertSays(scene, "Fussell-Vesely importance");
        assertFalse(texts(structure(model)).contains("Fussell-Vesely importance"));
    }

    @Test
    void aWideGateKeepsItsMostImportantInputs() {
        SystemModel model = parse(components(1000) + "gate g = or(" + inputs(1000) + ") top g");
        Scene scene = tidy(Diagrams.structure(Instantiation.of(model), Map.of("c777", 0.9)));
        assertSays(scene, "c777", "977 more", "Not shown: 977 of 1,000 components.");
        assertSays(network(model), "990 more", "Not shown: 990 of 1,001 nodes.");
    }

    @Test
    void aDeepChainIsFoldedButNamesItsMostImportantComponent() {
        String chain = IntStream.range(1, 20_000)
                .mapToObj(i -> "block b" + i + " = series(c" + i + ", b" + (i - 1) + ")\n")
                .collect(Collectors.joining());
        SystemModel model = parse(components(20_000) + chain + "block b0 = c0 top b19999");
        Scene scene = tidy(Diagrams.structure(Instantiation.of(model), Map.of("c5", 0.9)));
        assertSays(scene, "c5", "Not shown: 19,987 of 20,000 components, 19,987 of 20,000 blocks.");
    }

    @Test
    void longRowsAndTallBranchesFitAPage() {
        for (String operation : List.of("series", "parallel", "or", "pand")) {
            Scene scene = structure(parse(components(70) + "block b = " + operation + "(" + inputs(70) + ") top b"));
            assertEquals(71, scene.hits().size(), operation);
        }
    }

    @Test
    void aNetworkIsDrawnWholeOrNotAtAll() {
        assertEquals(22, structure(parse(pipeline(20))).hits().size());
        Scene folded = structure(parse(pipeline(40)));
        assertSays(folded, "40 links", "Not shown: 40 of 40 components, 1 of 2 blocks.");
    }

    private static String pipeline(int links) {
        String rest = IntStream.range(1, links)
                .mapToObj(i -> " j" + i + " -> j" + (i + 1) + " by c" + i)
                .collect(Collectors.joining());
        return components(links) + "block b = c0 block n = network(j0, j" + links + ") { j0 -- j1 by b" + rest
                + " } top n";
    }

    @Test
    void faultyModelsAreDrawnAsFarAsTheyGo() {
        assertSays(structure(parse("")), "The model has no top.");
        assertSays(structure(parse("block a = series(b, unknown) block b = a")), "a", "b", "?");
        String text = components(3) + """
                component p { state s level 0 probability 1 fails c0, p }
                block n = network(s, t) { s -> s by c0 t -- u by g u -> s by table(n) { otherwise 1 } }
                gate g = vote(2 of c1, n, pand(c2, g)) top n
                ccf x of c0 at 0.5, c1 : beta(0.1) dependency d : c0 fails c1 sequence q : c1, c2
                """;
        SystemModel model = parse(text);
        List<EObject> elements = new ArrayList<>();
        model.eAllContents().forEachRemaining(elements::add);
        for (EObject element : elements) {
            for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
                EcoreUtil.Copier copier = new EcoreUtil.Copier();
                SystemModel copy = (SystemModel) copier.copy(model);
                copier.copyReferences();
                copier.get(element).eUnset(feature);
                assertFalse(structure(copy).hits().isEmpty());
            }
        }
    }

    @Test
    void textStaysTextAndLongNamesStayAvailable() throws Exception {
        SystemModel model = parse(components(2) + "block b = sum(c0, c1) top b");
        String longName = "pump ".repeat(40) + "&7";
        Systems.declared(model, Component.class).get(0).setName("<script>\0\ud800");
        Systems.declared(model, Component.class).get(1).setName(longName);
        String svg = SceneSvg.document(structure(model), "</title>");
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new InputSource(new StringReader(svg)));
        assertEquals(0, document.getElementsByTagName("script").getLength());
        assertTrue(document.getDocumentElement().getTextContent().contains("<script>\ufffd\ufffd"));
        assertEquals("</title>", document.getElementsByTagName("title").item(0).getTextContent());
        assertEquals(longName, document.getElementsByTagName("title").item(2).getTextContent());
        assertFalse(svg.contains(" id=") || svg.contains("href"));
    }

    @Test
    void theBayesianNetworkShowsItsDynamicModules() {
        Scene scene = network(parse(components(3) + "gate g = pand(c0, c1) dependency d : c2 fails c0 top g"));
        assertSays(scene, "PAND", "lifetime", "c2", "Module g", "Triggers a failure");
    }

    @Test
    void drawingCanBeCancelledOnTheWay() {
        SystemModel model = example("bridge").model();
        AtomicInteger asked = new AtomicInteger();
        assertThrows(
                CancellationException.class,
                () -> Diagrams.structure(Instantiation.of(model), Map.of(), () -> asked.incrementAndGet() > 5));
    }

    @Test
    void convertWritesTheDiagram(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("bridge.SVG");
        assertEquals(0, Run.of("convert", examplePath("bridge"), "-o", file).exit());
        assertEquals(
                SceneSvg.document(structure(example("bridge").model()), "Structure of Bridge"), Files.readString(file));
    }

    private static String components(int count) {
        return repeated(count, "component c#" + LAW, "\n");
    }

    private static String inputs(int count) {
        return repeated(count, "c#", ", ");
    }

    private static SystemModel parse(String declarations) {
        return ModelFiles.parse("test.mss", "system S " + declarations).model();
    }

    private static SystemModel repaired(String name) {
        return ModelFiles.read(examplePath("").resolveSibling("../tests/repair/" + name + ".mss"))
                .model();
    }

    @Test
    void crewsStartsAndLoadsAreDrawn() {
        Scene workshop = structure(repaired("workshop"));
        assertEquals(List.of("fitter", "large", "medium", "small"), marked(workshop, "1"));
        assertTrue(texts(workshop).contains("Crew fitter, 1 repair at a time: large, medium, small"));
        assertTrue(texts(structure(repaired("disk-array"))).contains("× 8"));
        String sites = String.join("\n", texts(structure(repaired("sites"))));
        for (String mark :
                List.of("failstart 0.1", "Demand", "profile, 2 levels", "recurring shock", "2 repairs at a time")) {
            assertTrue(sites.contains(mark), mark);
        }
    }

    @Test
    void theNetworkMarksWhatRepairTiesTogether() {
        assertEquals(List.of("large", "medium", "small"), marked(network(repaired("workshop")), "1"));
        assertEquals(List.of("diesel", "grid"), marked(network(repaired("standby")), "1"));
        assertTrue(texts(network(repaired("storms"))).contains("Hit by the recurring shock storm"));
        assertTrue(texts(network(repaired("changing-load"))).contains("demand, 2 states"));
    }

    private static Scene structure(SystemModel model) {
        return tidy(Diagrams.structure(Instantiation.of(model), Map.of()));
    }

    private static Scene network(SystemModel model) {
        return tidy(Diagrams.bayesianNetwork(
                Tasks.onDeepStack(() -> SystemToBn.transform(Instantiation.of(model), Variant.PLAIN))));
    }

    /** Checks that the scene fits a page, and that its labels are inside it and clear of each other. */
    private static Scene tidy(Scene scene) {
        assertTrue(scene.width() <= 1300 && scene.height() <= 1700, scene.width() + " by " + scene.height());
        return legible(scene);
    }

    static Scene legible(Scene scene) {
        List<Text> labels = shapes(scene, Text.class);
        for (int i = 0; i < labels.size(); i++) {
            Text one = labels.get(i);
            assertTrue(one.left() >= 0 && one.left() + one.width() <= scene.width(), one.toString());
            assertTrue(one.top() >= 0 && one.top() + one.size() <= scene.height(), one.toString());
            for (Text other : labels.subList(0, i)) {
                boolean across = one.left() < other.left() + other.width() && other.left() < one.left() + one.width();
                boolean down = one.top() < other.top() + other.size() && other.top() < one.top() + one.size();
                assertFalse(across && down, () -> one + " overlaps " + other);
            }
        }
        return scene;
    }

    static void assertSays(Scene scene, String... expected) {
        for (String text : expected) {
            assertTrue(texts(scene).contains(text), () -> text + " is not in " + texts(scene));
        }
    }

    static List<String> texts(Scene scene) {
        return shapes(scene, Text.class).stream().map(Text::text).toList();
    }

    private static List<String> marked(Scene scene, String badge) {
        return shapes(scene, Text.class).stream()
                .filter(text -> text.text().equals(badge))
                .map(text -> nameAt(scene, new Point(text.x(), text.y())))
                .filter(name -> !name.isEmpty())
                .sorted()
                .toList();
    }

    /** Allows for rounding at the edge of a box. */
    private static String nameAt(Scene scene, Point point) {
        return scene.hitAt(point.x() + 0.01, point.y() + 0.01)
                .or(() -> scene.hitAt(point.x() - 0.01, point.y() - 0.01))
                .map(Hit::name)
                .orElse("");
    }

    private static Hit place(Scene scene, String name) {
        return scene.hits().stream()
                .filter(hit -> hit.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(name + " is not drawn"));
    }

    private static <T> List<T> shapes(Scene scene, Class<T> kind) {
        return scene.shapes().stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
