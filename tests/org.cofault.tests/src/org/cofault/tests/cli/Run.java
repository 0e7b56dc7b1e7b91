package org.cofault.tests.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.cofault.cli.Main;

/** One call of the command line, in process. */
public record Run(int exit, String out, String err) {
    public static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int exit = Main.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(exit, out.toString(), err.toString());
    }
}
