package org.cofault.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.cofault.dsl.formatting2.MssFormatter;
import org.cofault.exchange.ModelFiles;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.tests.model.Checks;
import org.cofault.tests.model.Samples;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;

class FormatterTest {
    /** Formats as an editor does, and checks that writing the model gives the same text. */
    private static String format(String text) {
        SystemModel model = ModelFiles.parse("t", text).model();
        XtextResource resource = (XtextResource) model.eResource();
        IResourceServiceProvider services = resource.getResourceServiceProvider();
        ITextRegionAccess access = MssFormatter.wordsOf(resource);
        FormatterRequest request = services.get(FormatterRequest.class).setTextRegionAccess(access);
        String formatted = access.getRewriter()
                .renderToString(services.get(IFormatter2.class).format(request));
        assertEquals(formatted, ModelFiles.toText(model));
        return formatted;
    }

    @Test
    void tidyTextStaysAsItIs() {
        assertEquals(Samples.EVERYTHING, format(Samples.EVERYTHING));
        String windows = Samples.EVERYTHING.replace("\n", "\r\n");
        assertEquals(windows, format(windows));
    }

    @Test
    void statementsGetLinesOfTheirOwn() {
        String expected = """
                // Head
                system S

                component a { // open
                  // first
                  state s level 1 probability 1
                  // last
                }
                block x = sum(a, /* twice */ a, // why
                    a)
                top x // end
                """;
        assertEquals(expected, format("""

                  // Head
                system   S



                component a{ // open
                // first
                state s level 1
                probability 1
                        // last
                } block x=sum ( a ,/* twice */a, // why
                a )top x    // end"""));
        assertEquals(expected, format(expected));
    }

    @Test
    void longListsWrap() {
        String formatted = format("system S block x = sum(" + "series(north, south),".repeat(40) + "a)");
        assertTrue(formatted.lines().allMatch(line -> line.length() <= 120), formatted);
        assertTrue(
                formatted.lines().skip(2).allMatch(line -> line.startsWith("    series(north, south), ")), formatted);
        assertEquals(formatted, format(formatted));
    }

    @Test
    void aModelWithoutTextIsGroupedByKind() {
        assertEquals(Samples.EVERYTHING, ModelFiles.toText(EcoreUtil.copy(Checks.model(Samples.EVERYTHING))));
    }

    @Test
    void anyNameCanBeWritten() {
        for (String name : List.of("state", "beta", "a b", "1a", "a`b\\c", "//", "\"", "\uD83D\uDE00", "a-1", "->")) {
            SystemModel model = Checks.model("system S component a fixed(failure = 0) top a");
            Systems.top(model).orElseThrow().setName(name);
            assertEquals(
                    name,
                    Systems.top(Checks.model(ModelFiles.toText(model)))
                            .orElseThrow()
                            .getName());
        }
    }
}
