package org.cofault.ui.tests.editor;

import static org.cofault.ui.tests.support.Workbench.waitUntil;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cofault.ui.tests.support.Workbench;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Prints the times from a keystroke to its error mark and to its answer. Only {@code ./build bench-ide} runs it. */
@ExtendWith(Workbench.class)
class TypingBenchmark {
    private static final int COMPONENTS = 1000;
    private static final int KEYSTROKES = 30;
    private static final int MARKER_DUE_MILLIS = 300;
    private static final int ANSWER_DUE_MILLIS = 200;
    private static final int THOUGHT_MILLIS = 300;

    /** A user takes at least this long to find a place in a file that has just been opened. */
    private static final int FIRST_LOOK_MILLIS = 2000;

    @Test
    void keystrokes() throws Exception {
        Editing editing = Editing.of(model());
        Workbench.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        print("marker", toMarker(editing), MARKER_DUE_MILLIS);
        print("answer", toAnswer(editing), ANSWER_DUE_MILLIS);
    }

    private static long[] toMarker(Editing editing) {
        int offset = editing.offsetOf("c500,");
        editing.editor().selectAndReveal(offset, 0);
        long[] millis = new long[KEYSTROKES];
        for (int i = 0; i < KEYSTROKES; i++) {
            pause(i == 0 ? FIRST_LOOK_MILLIS : THOUGHT_MILLIS);
            long start = System.nanoTime();
            editing.widget().replaceTextRange(offset, 0, "x");
            waitUntil(() -> editing.errors().contains("xc500"));
            millis[i] = (System.nanoTime() - start) / 1_000_000;
            editing.widget().replaceTextRange(offset, 1, "");
            waitUntil(() -> editing.errors().isEmpty());
        }
        return millis;
    }

    /** Changes a digit of a probability, with the top in view. */
    private static long[] toAnswer(Editing editing) {
        int digit = editing.offsetOf("0.01") + "0.0".length();
        editing.caretAt("top plant");
        waitUntil(() -> answer(editing).isPresent());
        long[] millis = new long[KEYSTROKES];
        for (int i = 0; i < KEYSTROKES; i++) {
            pause(THOUGHT_MILLIS);
            Optional<String> before = answer(editing);
            long start = System.nanoTime();
            editing.widget().replaceTextRange(digit, 1, Integer.toString(2 + i % 8));
            waitUntil(() -> answer(editing).isPresent());
            millis[i] = (System.nanoTime() - start) / 1_000_000;
            assertNotEquals(before, answer(editing));
        }
        return millis;
    }

    private static Optional<String> answer(Editing editing) {
        return editing.results().stream()
                .filter(label -> label.startsWith("unreliability"))
                .findFirst();
    }

    private static void print(String what, long[] millis, int due) {
        long first = millis[0];
        Arrays.sort(millis);
        System.out.printf(
                Locale.ROOT,
                "Keystroke to %s, %d components: first %d ms, median %d ms, worst %d ms (due: %d ms); load %.1f on"
                        + " %d cores%n",
                what,
                COMPONENTS,
                first,
                millis[KEYSTROKES / 2],
                millis[KEYSTROKES - 1],
                due,
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
                Runtime.getRuntime().availableProcessors());
    }

    /** Lets the views catch up, as they would between a user's thoughts. */
    private static void pause(int millis) {
        long end = System.nanoTime() + millis * 1_000_000L;
        waitUntil(() -> System.nanoTime() > end);
    }

    private static String model() {
        StringBuilder text = new StringBuilder("system Large\n");
        for (int i = 0; i < COMPONENTS; i++) {
            text.append("""
                    component c%s {
                      state failed level 0 probability 0.01
                      state degraded level 1 probability 0.04
                      state working level 2 probability rest
                    }
                    """.formatted(i));
        }
        for (int i = 0; i < COMPONENTS / 10; i++) {
            text.append("block b" + i + " = parallel(" + names("c", i * 10, i * 10 + 10) + ")\n");
        }
        return text + "block plant = series(" + names("b", 0, COMPONENTS / 10) + ")\ntop plant\n";
    }

    private static String names(String prefix, int from, int to) {
        return IntStream.range(from, to).mapToObj(i -> prefix + i).collect(Collectors.joining(", "));
    }
}
