package org.cofault.tests.release;

import static org.cofault.tests.release.Checkout.RELEASED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.cofault.dsl.MssStandaloneSetup;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.SystemModel;
import org.cofault.tests.cli.Run;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The files that releases saved open whole, and mean what they meant. */
class ReleasedFilesTest {
    static Stream<Path> models() {
        return Stream.concat(xmiFiles(), Checkout.files(RELEASED, 1, ".mss").stream());
    }

    static Stream<Path> xmiFiles() {
        return Checkout.files(RELEASED, 1, ".xmi").stream();
    }

    static Stream<Path> diagrams() {
        return Checkout.files(RELEASED, 1, ".aird").stream();
    }

    static Stream<Path> twins() {
        return Stream.of("words", "solar-array").map(RELEASED::resolve);
    }

    static List<CSVRecord> frozenValues() throws IOException {
        return table(Checkout.read(RELEASED.resolve("expected.csv")));
    }

    @ParameterizedTest
    @MethodSource("frozenValues")
    void valuesStay(CSVRecord frozen) throws IOException {
        Stream<String> call =
                Stream.of("analyse", RELEASED.resolve(frozen.get("model")).toString(), "--format=csv");
        Stream<String> options = Stream.of(frozen.get("options").split(" ")).filter(word -> !word.isEmpty());
        Run run = Run.of(Stream.concat(call, options).toArray());
        assertEquals(0, run.exit(), run.err());
        List<CSVRecord> rows = table(run.out()).stream()
                .filter(row -> Stream.of("measure", "time", "demand")
                        .allMatch(column -> row.get(column).equals(frozen.get(column))))
                .toList();
        assertEquals(1, rows.size(), run.out());
        double value = Double.parseDouble(frozen.get("value"));
        double margin = value * Double.parseDouble(frozen.get("tolerance"));
        assertEquals(value, Double.parseDouble(rows.get(0).get("value")), margin);
    }

    @ParameterizedTest
    @MethodSource("models")
    void modelsSurviveBeingWrittenAsText(Path file) {
        SystemModel model = load(file);
        assertTrue(EcoreUtil.equals(
                model, ModelFiles.parse("again.mss", ModelFiles.toText(model)).model()));
    }

    @ParameterizedTest
    @MethodSource("twins")
    void textGivesTheModelThatTheReleaseReadFromIt(Path stem) {
        assertTrue(EcoreUtil.equals(load(Path.of(stem + ".xmi")), load(Path.of(stem + ".mss"))));
    }

    @ParameterizedTest
    @MethodSource("xmiFiles")
    void xmiLosesNothing(Path file, @TempDir Path folder) throws Exception {
        Path saved = folder.resolve("saved.xmi");
        ModelFiles.write(load(file), saved);
        List<Element> before = elements(file);
        List<Element> after = elements(saved);
        assertEquals(before.size(), after.size());
        for (int i = 0; i < before.size(); i++) {
            assertTrue(before.get(i).cloneNode(false).isEqualNode(after.get(i).cloneNode(false)), "element " + i);
        }
    }

    /** Sirius drops a shape whose element it cannot find, and with it the place that the user gave it. */
    @ParameterizedTest
    @MethodSource("diagrams")
    void shapesFindTheirElements(Path diagram) throws Exception {
        String text = diagram.getFileName().toString().replace(".aird", ".mss");
        MssStandaloneSetup.doSetup();
        Resource resource = new ResourceSetImpl()
                .getResource(URI.createFileURI(RELEASED.resolve(text).toString()), true);
        for (Element link : links(diagram, text)) {
            EObject element = resource.getEObject(fragment(link));
            assertNotNull(element, fragment(link));
            assertTrue(MssPackage.eINSTANCE.getEClassifier(type(link)).isInstance(element), fragment(link));
        }
    }

    /** The same goes for a shape whose mapping is gone from the viewpoint. */
    @ParameterizedTest
    @MethodSource("diagrams")
    void shapesFindTheirMappingsAndStyles(Path diagram) throws Exception {
        String description = "org.cofault.design/description/cofault.odesign";
        Element group =
                elements(Checkout.ROOT.resolve("bundles/" + description)).get(0);
        for (Element link : links(diagram, "platform:/plugin/" + description)) {
            Element found = group;
            for (String segment : fragment(link).substring("//@".length()).split("/@")) {
                found = child(found, segment);
                assertNotNull(found, fragment(link));
            }
        }
    }

    /** Follows {@code feature}, {@code feature.3} or {@code feature[name='x']}. */
    private static Element child(Element parent, String segment) {
        String[] parts = segment.split("\\.(?=\\d+$)|\\[name='|']");
        boolean named = segment.endsWith("]");
        return stream(parent.getElementsByTagName(parts[0]))
                .filter(child -> child.getParentNode() == parent)
                .filter(child -> !named || child.getAttribute("name").equals(parts[1]))
                .skip(named || parts.length == 1 ? 0 : Integer.parseInt(parts[1]))
                .findFirst()
                .orElse(null);
    }

    private static List<Element> links(Path diagram, String target) throws Exception {
        List<Element> links = elements(diagram).stream()
                .filter(element -> element.getAttribute("href").startsWith(target + "#"))
                .toList();
        assertFalse(links.isEmpty(), target);
        return links;
    }

    private static String fragment(Element link) {
        return link.getAttribute("href").split("#")[1];
    }

    private static String type(Element link) {
        return link.getAttribute("xmi:type").split(":")[1];
    }

    private static List<Element> elements(Path file) throws Exception {
        return stream(DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile())
                        .getElementsByTagName("*"))
                .toList();
    }

    private static Stream<Element> stream(NodeList elements) {
        return IntStream.range(0, elements.getLength()).mapToObj(i -> (Element) elements.item(i));
    }

    private static SystemModel load(Path file) {
        ModelDocument document = ModelFiles.read(file);
        assertTrue(document.isSound(), document.problems()::toString);
        return document.model();
    }

    private static List<CSVRecord> table(String text) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(text))
                .getRecords();
    }
}
