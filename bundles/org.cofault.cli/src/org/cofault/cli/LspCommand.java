package org.cofault.cli;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.cofault.analysis.Analyser;
import org.cofault.dsl.ide.lsp.MssServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Only {@link #call} names the server, so other commands load none of its classes. */
@Command(name = "lsp", description = "Serve the language to an editor, over standard input and output.")
final class LspCommand implements Callable<Integer> {
    /** The protocol's code for an end without a shutdown. */
    private static final int CUT_OFF = 1;

    @Option(names = "--stdio", description = "Changes nothing. Some editors always pass it.")
    private boolean stdio;

    @Override
    public Integer call() {
        PrintStream protocol = System.out;
        // A library's stray line would corrupt the protocol.
        System.setOut(System.err);
        try {
            return MssServer.serve(System.in, protocol, Analyser.VERSION, Analyser::check) ? ExitCode.SUCCESS : CUT_OFF;
        } finally {
            System.setOut(protocol);
        }
    }
}
