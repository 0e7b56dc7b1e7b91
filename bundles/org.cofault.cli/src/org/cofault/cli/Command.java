package org.cofault.cli;

import java.io.IOException;
import java.io.PrintWriter;

/** One command, made anew for each call. */
abstract class Command {
    final Syntax syntax;

    Command(String name, String description, String... aliases) {
        syntax = Syntax.of(name, description, aliases);
    }

    /** Returns the exit code. The message of an IOException is for the user. */
    abstract int run() throws IOException;

    PrintWriter out() {
        return syntax.spec().commandLine().getOut();
    }

    PrintWriter err() {
        return syntax.spec().commandLine().getErr();
    }
}
