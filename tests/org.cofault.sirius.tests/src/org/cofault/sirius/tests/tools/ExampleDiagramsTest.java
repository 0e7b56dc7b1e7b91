package org.cofault.sirius.tests.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.EventTree;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.mss.Subsystem;
import org.cofault.model.query.Systems;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.eclipse.sirius.diagram.AbstractDNode;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@ExtendWith(Sessions.class)
class ExampleDiagramsTest {
    @RegisterExtension
    final Complaints complaints = new Complaints();

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("cofault.root"), "examples"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".mss"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void opensWithEveryPartAndNoOverlap(String name) throws Exception {
        DrawnModel model = DrawnModel.example(name);
        String text = model.text();
        for (String kind : List.of("BlockDiagram", "FaultTree")) {
            Canvas canvas = new Canvas(model, kind);
            Canvas.screenshot(name + "-" + kind);
            List<DDiagramElement> shapes = canvas.diagram().getDiagramElements().stream()
                    .filter(AbstractDNode.class::isInstance)
                    .toList();
            for (Part part : Systems.declared(model.model(), Part.class)) {
                assertTrue(shapes.stream().anyMatch(shape -> shape.getTarget() == part), part.getName());
            }
            canvas.assertNoOverlap();
            canvas.assertLinesAvoidShapes();
        }
        for (Subsystem subsystem : Systems.declared(model.model(), Subsystem.class)) {
            Canvas inside = new Canvas(model, model.open("BlockDiagram", subsystem));
            Canvas.screenshot(name + "-" + subsystem.getName());
            inside.assertNoOverlap();
        }
        if (!Systems.declared(model.model(), EventTree.class).isEmpty()) {
            Canvas trees = new Canvas(model, "EventTree");
            Canvas.screenshot(name + "-EventTree");
            trees.assertNoOverlap();
        }
        DTable table = (DTable) model.open("ComponentTable", model.model()).getRepresentation();
        Canvas.screenshot(name + "-table");
        assertEquals(
                Systems.declared(model.model(), Component.class),
                table.getLines().stream()
                        .map(line -> line.getTarget())
                        .filter(Component.class::isInstance)
                        .toList());
        for (NamedDeclaration owner : Systems.declared(model.model(), NamedDeclaration.class)) {
            if (!owner.eContents().isEmpty() && owner.eContents().get(0) instanceof StateSpace space) {
                Canvas states = new Canvas(model, model.open("ComponentStates", space));
                Canvas.screenshot(name + "-" + owner.getName());
                assertEquals(
                        space.getStates().size(), states.diagram().getNodes().size());
                assertEquals(
                        space.getTransitions().size(),
                        states.diagram().getEdges().size());
                states.assertNoOverlap();
            }
        }
        assertEquals(text, model.save());
    }
}
