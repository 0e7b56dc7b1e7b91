package org.cofault.sirius.tests.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.cofault.sirius.tests.support.DrawnModel;
import org.cofault.sirius.tests.support.Sessions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

@ExtendWith(Sessions.class)
class TreeToolsTest {
    private static final String TREE = """
            system S
            component a exponential(rate = 0.1)
            component b exponential(rate = 0.1)
            component c exponential(rate = 0.1)
            gate loss = or(pand(a, b), c)
            top loss
            """;

    @RegisterExtension
    final Complaints complaints = new Complaints();

    @Test
    void createsEveryGate() throws Exception {
        DrawnModel model = DrawnModel.of("system S\n");
        Canvas tree = new Canvas(model, "FaultTree");
        tree.click("OR");
        for (String tool : List.of(
                "Basic event",
                "AND",
                "Vote",
                "NOT",
                "XOR",
                "Priority AND",
                "Priority OR",
                "Cold spare",
                "Warm spare",
                "Hot spare")) {
            tree.click(tool, "G1");
        }
        tree.click("Basic event", "pand");
        tree.arrangeAll();
        tree.assertNoOverlap();
        Canvas.screenshot("gates");
        Canvas.assertSaves(
                model,
                "C1, C2, and(C3), vote(1 of C4), not(C5), xor(C6), "
                        + "pand(C7, C12), por(C8), coldspare(C9), warmspare(C10), hotspare(C11)");
    }

    @Test
    void showsInputsInTheirOrder() throws Exception {
        DrawnModel model = DrawnModel.of("""
                system Drive
                component main "Main motor" exponential(rate = 1e-4)
                component standby "Standby motor" exponential(rate = 1e-4) dormancy 0.3
                component switch "Changeover" exponential(rate = 1e-5)
                component supply "Power supply" exponential(rate = 1e-6)
                gate loss "No drive" = or(warmspare(main, standby), pand(switch, main))
                dependency blackout : supply fails main, standby at 0.5
                top loss
                """);
        Canvas tree = new Canvas(model, "FaultTree");
        Canvas.screenshot("dynamic");
        assertEquals(
                List.of("main", "standby", "switch"),
                Stream.of("switch", "standby", "main")
                        .sorted(Comparator.comparing(name -> tree.bounds(tree.shape(name)).x))
                        .toList());
        tree.assertLinesAvoidShapes();
        assertTrue(tree.shape("standby").getName().startsWith("2. standby"));
    }

    @Test
    void rewiresInputs() throws Exception {
        DrawnModel model = DrawnModel.of(TREE);
        Canvas tree = new Canvas(model, "FaultTree");
        tree.click("Move earlier", tree.edge("b", "pand"));
        Canvas.assertSaves(model, "or(pand(b, a), c)");
        tree.reconnect(tree.edge("c", "loss"), false, "pand");
        Canvas.assertSaves(model, "or(pand(b, a, c))");
        tree.delete(tree.edge("a", "pand"));
        tree.reconnect(tree.edge("b", "pand"), true, "a");
        tree.draw("Input", "b", "loss");
        Canvas.assertSaves(model, "or(pand(a, c), b)");
        tree.reconnect(tree.edge("a", "pand"), true, "loss");
        complaints.assertRefused("cycle");
        assertEquals(4, tree.diagram().getEdges().size());
        assertNotNull(tree.edge("a", "pand"));
        tree.type("pand", "order");
        Canvas.assertSaves(model, "or(order, b) gate order = pand(a, c)");
    }

    @Test
    void editsDependenciesAndRestrictions() throws Exception {
        DrawnModel model = DrawnModel.of(TREE);
        Canvas tree = new Canvas(model, "FaultTree");
        tree.draw("Dependency", "c", "a");
        tree.draw("Further part", "D1", "b");
        tree.delete(tree.edge("D1", "a"));
        tree.reconnect(tree.edge("c", "D1"), true, "a");
        tree.draw("Sequence", "a", "b");
        tree.draw("Further part", "R1", "c");
        tree.click("Move earlier", tree.edge("R1", "c"));
        tree.draw("Exclusion", "b", "c");
        tree.reconnect(tree.edge("R2", "b"), false, "a");
        Canvas.assertSaves(model, "dependency D1 : a fails b sequence R1 : a, c, b exclusive R2 : a, c");
        tree.arrangeAll();
        tree.assertLinesAvoidShapes();
        Canvas.screenshot("restrictions");
    }

    @Test
    void editsTransitions() throws Exception {
        DrawnModel model = DrawnModel.of("system S component a { state up level 2 initial state down level 0 } top a");
        new Canvas(model, "FaultTree").doubleClick("a");
        Canvas states = Canvas.active(model);
        states.click("State");
        states.draw("Transition", "up", "s1");
        states.draw("Transition", "down", "up");
        states.reconnect(states.edge("up", "s1"), false, "down");
        states.reconnect(states.edge("down", "up"), true, "s1");
        states.type(states.edge("up", "down"), "0.25");
        Canvas.assertSaves(model, "transition up -> down rate 0.25 transition s1 -> up");
        states.delete(states.shape("s1"));
        Canvas.assertSaves(model, "state down level 0 transition up -> down rate 0.25 }");
    }
}
