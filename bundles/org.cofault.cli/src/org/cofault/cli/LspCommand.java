package org.cofault.cli;

import java.io.PrintStream;
import java.util.Optional;
import java.util.function.Supplier;
import org.cofault.analysis.Analyser;
import org.cofault.dsl.ide.lsp.Connection;

/** Only {@link #run} names the server, so other commands load none of its classes. */
final class LspCommand extends Command {
    /** The protocol's code for an end without a shutdown. */
    private static final int CUT_OFF = 1;

    private final Supplier<Long> client =
            syntax.value("--clientProcessId", "PID", Long.class, "End when this process does.");

    LspCommand() {
        super("lsp", "Serve the language to an editor, over standard input and output.");
        syntax.flag("--stdio", "Changes nothing. Some editors always pass it.");
    }

    @Override
    int run() {
        PrintStream protocol = System.out;
        // A library's stray line would corrupt the protocol.
        System.setOut(System.err);
        try {
            Connection connection = new Connection(Analyser.VERSION, Analyser::check);
            // A process that cannot be seen, as from a container, may well be alive.
            Optional.ofNullable(client.get()).flatMap(ProcessHandle::of).ifPresent(editor -> editor.onExit()
                    .thenRun(connection::end));
            return connection.serve(System.in, protocol) ? ExitCode.SUCCESS : CUT_OFF;
        } finally {
            System.setOut(protocol);
        }
    }
}
