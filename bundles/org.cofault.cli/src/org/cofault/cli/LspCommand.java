package org.cofault.cli;

import java.io.PrintStream;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cofault.analysis.Analyser;
import org.cofault.dsl.ide.lsp.Connection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Only {@link #call} names the server, so other commands load none of its classes. */
@Command(name = "lsp", description = "Serve the language to an editor, over standard input and output.")
final class LspCommand implements Callable<Integer> {
    /** The protocol's code for an end without a shutdown. */
    private static final int CUT_OFF = 1;

    @Option(names = "--stdio", description = "Changes nothing. Some editors always pass it.")
    private boolean stdio;

    @Option(names = "--clientProcessId", paramLabel = "PID", description = "End when this process does.")
    private Long client;

    @Override
    public Integer call() {
        PrintStream protocol = System.out;
        // A library's stray line would corrupt the protocol.
        System.setOut(System.err);
        try {
            Connection connection = new Connection(Analyser.VERSION, Analyser::check);
            // A process that cannot be seen, as from a container, may well be alive.
            Optional.ofNullable(client).flatMap(ProcessHandle::of).ifPresent(editor -> editor.onExit()
                    .thenRun(connection::end));
            return connection.serve(System.in, protocol) ? ExitCode.SUCCESS : CUT_OFF;
        } finally {
            System.setOut(protocol);
        }
    }
}
