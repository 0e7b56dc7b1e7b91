package org.cofault.tests.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cofault.design.edits.Column;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.query.OperationKind;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Everything that the viewpoint's description names exists. Sirius would pass over a mistake in silence. */
class DescriptionTest {
    private static final Path BUNDLES = Path.of(System.getProperty("cofault.root"), "bundles");

    /** What the expressions take from AQL itself and from the views of Sirius. */
    private static final Set<String> BUILT_IN = Set.of("eContainer", "oclIsKindOf", "actualMapping", "targetNode");

    private static final List<Element> ELEMENTS = new ArrayList<>();
    private static final List<String> VALUES = new ArrayList<>();

    @BeforeAll
    static void read() throws Exception {
        NodeList all = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(BUNDLES.resolve("org.cofault.design/description/cofault.odesign")
                        .toFile())
                .getElementsByTagName("*");
        for (int i = 0; i < all.getLength(); i++) {
            Element element = (Element) all.item(i);
            ELEMENTS.add(element);
            for (int j = 0; j < element.getAttributes().getLength(); j++) {
                VALUES.add(element.getAttributes().item(j).getNodeValue());
            }
        }
    }

    @Test
    void classesExist() {
        for (String name : found("", "mss::(\\w+)")) {
            assertNotNull(MssPackage.eINSTANCE.getEClassifier(name), name);
        }
    }

    @Test
    void featuresExist() {
        Set<String> known = new HashSet<>(BUILT_IN);
        MssPackage.eINSTANCE.eAllContents().forEachRemaining(content -> {
            if (content instanceof EStructuralFeature feature) {
                known.add(feature.getName());
            }
        });
        for (String name : found("aql:", "\\.(\\w++)(?!\\()")) {
            assertTrue(known.contains(name), name);
        }
    }

    @Test
    void servicesExistWithTheirNumberOfArguments() throws ClassNotFoundException {
        Set<String> known = new HashSet<>();
        for (Element element : ELEMENTS) {
            if (element.getTagName().equals("ownedJavaExtensions")) {
                for (Method method : Class.forName(element.getAttribute("qualifiedClassName"))
                        .getMethods()) {
                    known.add(method.getName() + "/" + (method.getParameterCount() - 1));
                }
            }
        }
        for (String call : found("aql:", "\\.(?=(\\w+\\((?:[^()]|\\([^()]*\\))*\\)))")) {
            String name = call.substring(0, call.indexOf('('));
            int arguments = call.equals(name + "()") ? 0 : call.split(",").length;
            assertTrue(BUILT_IN.contains(name) || known.contains(name + "/" + arguments), call);
        }
        found("aql:", "[cC]ell\\('(\\w+)'").forEach(Column::valueOf);
    }

    @Test
    void everyOperationHasASymbol() {
        Set<String> symbols = found("aql:", "symbol\\(\\) = '(\\w+)'");
        for (OperationKind kind : OperationKind.values()) {
            assertTrue(symbols.contains(kind.keyword()), kind.keyword());
        }
    }

    @Test
    void picturesExistAndHaveAViewBox() throws IOException {
        for (String path : found("/org.cofault", "^/(.*)")) {
            assertTrue(Files.readString(BUNDLES.resolve(path)).contains("viewBox="), path);
        }
    }

    @Test
    void picturesHaveASizeAndKeepThatOfTheLayout() {
        List<Element> pictures = ELEMENTS.stream()
                .filter(element -> element.hasAttribute("workspacePath"))
                .toList();
        assertFalse(pictures.isEmpty());
        for (Element picture : pictures) {
            assertTrue(Integer.parseInt(picture.getAttribute("sizeComputationExpression")) > 0, path(picture));
            assertEquals("NSEW", picture.getAttribute("resizeKind"), path(picture));
        }
    }

    @Test
    void columnsNameAFeatureOfEveryLine() {
        List<Element> columns = ELEMENTS.stream()
                .filter(element -> element.getTagName().equals("ownedColumnMappings"))
                .toList();
        assertFalse(columns.isEmpty());
        for (Element column : columns) {
            assertNotNull(
                    MssPackage.Literals.NAMED_ELEMENT.getEStructuralFeature(column.getAttribute("featureName")),
                    path(column));
        }
    }

    @Test
    void referencesLeadSomewhere() {
        Set<String> paths = ELEMENTS.stream().map(DescriptionTest::path).collect(Collectors.toSet());
        for (String reference : found("//@", "(\\S+)")) {
            assertTrue(paths.contains(reference), reference);
        }
    }

    private static String path(Element element) {
        if (!(element.getParentNode() instanceof Element parent)) {
            return "/";
        }
        return path(parent) + "/@" + element.getTagName()
                + (element.hasAttribute("name") && !element.getTagName().equals("defaultLayer")
                        ? "[name='" + element.getAttribute("name") + "']"
                        : "");
    }

    private static Set<String> found(String prefix, String pattern) {
        Set<String> found = VALUES.stream()
                .filter(value -> value.startsWith(prefix))
                .flatMap(value -> Pattern.compile(pattern).matcher(value).results())
                .map(match -> match.group(1))
                .collect(Collectors.toSet());
        assertFalse(found.isEmpty(), pattern);
        return found;
    }
}
