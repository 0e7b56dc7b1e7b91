package org.cofault.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.cofault.dsl.MssStandaloneSetup;
import org.cofault.model.mss.Analysis;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Gate;
import org.cofault.model.mss.Operation;
import org.cofault.model.mss.SystemModel;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavingTest {
    private static final String A = "// about a\ncomponent a fixed(failure = 1E-1) // beside a\n";
    private static final String B = "/* about b */\ncomponent b fixed(failure = 0.2) // beside b\n";
    private static final String G = "// about g\ngate g = or(a, /* inside */ a) // beside g\n";
    private static final String HEAD = "// head\nsystem S // beside S\n";
    private static final String END = "top g\n// end\n";
    private static final String TEXT = HEAD + A + B + G + END;

    private static final String UNTIDY = """

              system   S\t"odd"  \s


            component a   fixed( failure=1E-1 )   // aligned
            component `b`   weibull(shape=2,scale=010) dormancy .5 level 2
            component t tested(first=1, interval=2, rate=3)
            component m{ transition up->down rate 1
            \tstate up level 1 initial   transition down->up rate 2 state down level 0 }
               /* two
                  lines */
            gate g=or( a ,
                       b,a )   top g
            analysis{demand 1 time 1,2 demand 2 demand 3,4 time 3 to 5 step 1 time 9}""";

    @TempDir
    Path folder;

    private Resource load(String text) throws IOException {
        MssStandaloneSetup.doSetup();
        Files.writeString(folder.resolve("m.mss"), text);
        return new ResourceSetImpl()
                .getResource(URI.createFileURI(folder.resolve("m.mss").toString()), true);
    }

    private String saved(String text, Consumer<SystemModel> change) throws IOException {
        Resource resource = load(text);
        change.accept((SystemModel) resource.getContents().get(0));
        resource.save(null);
        return Files.readString(folder.resolve("m.mss"));
    }

    private static Component component(SystemModel model, int index) {
        return (Component) model.getDeclarations().get(index);
    }

    @Test
    void renamingChangesOnlyTheName() throws IOException {
        String expected = TEXT.replace("component a", "component `top`")
                .replace("(a,", "(`top`,")
                .replace(" a)", " `top`)");
        assertEquals(expected, saved(TEXT, model -> component(model, 0).setName("top")));
    }

    @Test
    void commentsStayWithTheirDeclarations() throws IOException {
        String added = "component c fixed(failure = 0.2)\n";
        assertEquals(HEAD + A + added + B + G + END, saved(TEXT, model -> {
            Component copy = EcoreUtil.copy(component(model, 1));
            copy.setName("c");
            model.getDeclarations().add(1, copy);
        }));
        assertEquals(HEAD + G + A + B + END, saved(TEXT, model -> model.getDeclarations()
                .move(0, 2)));
        assertEquals(
                HEAD + A + G + END, saved(TEXT, model -> model.getDeclarations().remove(1)));
        assertEquals(HEAD + A + B + G + "// end\n", saved(TEXT, model -> model.getDeclarations()
                .remove(3)));
    }

    @Test
    void aHeadingOutlivesTheDeclarationBelowIt() throws IOException {
        String heading = "\n// Pumps\n\n";
        assertEquals(
                HEAD + A + heading + G + END, saved(HEAD + A + heading + B + G + END, model -> model.getDeclarations()
                        .remove(1)));
    }

    @Test
    void commentsOutliveTheValuesBesideThem() throws IOException {
        assertEquals(TEXT.replace("1E-1", "0.2"), saved(TEXT, model -> component(model, 0)
                .setBehaviour(EcoreUtil.copy(component(model, 1).getBehaviour()))));
        assertEquals(TEXT.replace("(a, /* inside */ a)", "(a) /* inside */"), saved(TEXT, model -> ((Operation)
                        ((Gate) model.getDeclarations().get(2)).getExpression())
                .getInputs()
                .remove(1)));
    }

    @Test
    void untouchedTextKeepsItsLayout() throws IOException {
        assertEquals(UNTIDY, saved(UNTIDY, model -> {}));
        String windows = UNTIDY.replace("\n", "\r\n") + "\r\n\r\n";
        assertEquals(windows.replace("   S", "   T"), saved(windows, model -> model.setName("T")));
        assertEquals(
                UNTIDY.replace("component a ", "component z ")
                        .replace("( a ,", "( z ,")
                        .replace(",a )", ",z )"),
                saved(UNTIDY, model -> component(model, 0).setName("z")));
    }

    @Test
    void newTextIsTidyAmongTheOld() throws IOException {
        assertEquals(
                UNTIDY.replace("component t ", "component c fixed(failure = 0.1)\ncomponent t "),
                saved(UNTIDY, model -> {
                    Component copy = EcoreUtil.copy(component(model, 0));
                    copy.setName("c");
                    model.getDeclarations().add(2, copy);
                }));
        assertEquals(UNTIDY.replace("1E-1", "0.1"), saved(UNTIDY, model -> component(model, 0)
                .setBehaviour(EcoreUtil.copy(component(model, 0).getBehaviour()))));
    }

    @Test
    void aChangedWordDoesNotRunIntoItsNeighbour() throws IOException {
        assertEquals(
                "system S component c fixed(failure=0)",
                saved("system S component`a`fixed(failure=0)", model -> component(model, 0)
                        .setName("c")));
    }

    @Test
    void aNewDemandJoinsTheList() throws IOException {
        String text = "system S\nanalysis {\n  time 1\n  demand 4\n}\n";
        assertEquals(text.replace("4", "4, 10"), saved(text, model -> ((Analysis)
                        model.getDeclarations().get(0))
                .getDemands()
                .add(BigDecimal.TEN)));
    }

    @Test
    void anUnknownNameIsKept() throws IOException {
        String text = TEXT.replace("top g", "top nothing");
        assertEquals(text.replace("system S", "system T"), saved(text, model -> model.setName("T")));
    }

    @Test
    void aTextWithASyntaxErrorIsNotOverwritten() throws IOException {
        String broken = HEAD + A + ") " + B + G + END;
        IOException refusal = assertThrows(IOException.class, () -> saved(broken, model -> model.setName("T")));
        assertTrue(refusal.getMessage().contains("syntax error on line 5"), refusal::getMessage);
        assertEquals(broken, Files.readString(folder.resolve("m.mss")));
    }

    @Test
    void anIncompleteModelDoesNotOverwriteItsText() throws IOException {
        IOException refusal = assertThrows(
                IOException.class,
                () -> saved(TEXT, model -> component(model, 0).setBehaviour(null)));
        assertTrue(refusal.getMessage().contains("neither a type nor a behaviour"), refusal::getMessage);
        assertEquals(TEXT, Files.readString(folder.resolve("m.mss")));
    }
}
