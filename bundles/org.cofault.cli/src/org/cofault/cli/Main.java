package org.cofault.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.cofault.analysis.Analyser;
import org.cofault.analysis.Sweep;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
@Command(
        name = "cofault",
        description = "Exact reliability of multi-state systems with common-cause failures.",
        version = "Cofault " + Analyser.VERSION,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            AnalyseCommand.class,
            ValidateCommand.class,
            ReportCommand.class,
            VerifyCommand.class,
            OptimiseCommand.class,
            ConvertCommand.class,
            IdeCommand.class,
            LspCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Success",
            "1:A faulty model",
            "2:A faulty call",
            "3:A model past a limit",
            "4:A requirement is not met"
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    /** Returns the exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return new CommandLine(new Main())
                    .setOut(out)
                    .setErr(err)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .setParameterExceptionHandler((fault, ignored) -> refuse(fault))
                    .setExecutionExceptionHandler((fault, command, parsed) -> crash(fault, command))
                    .execute(arguments);
        } catch (OutOfMemoryError exhausted) {
            // Reading and analysis refuse by themselves. This is for the steps after them, such as drawing a report.
            err.println("cofault: error: There is not enough memory to finish. Give Java more with its -Xmx option.");
            return ExitCode.PAST_LIMIT;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int refuse(ParameterException fault) {
        CommandLine command = fault.getCommandLine();
        PrintWriter err = command.getErr();
        err.println("cofault: error: " + fault.getMessage());
        if (fault.getCause() instanceof Sweep.TooManyCasesException) {
            return ExitCode.PAST_LIMIT;
        }
        UnmatchedArgumentException.printSuggestions(fault, err);
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See 'cofault " + command.getCommandName() + " --help'.");
        }
        return ExitCode.FAULTY_CALL;
    }

    private static int crash(Exception fault, CommandLine command) {
        if (fault instanceof IOException) {
            command.getErr().println("cofault: error: " + fault.getMessage());
            return ExitCode.FAULTY_CALL;
        }
        command.getErr().println("cofault: error: a fault in Cofault itself stopped the run: " + fault);
        if (System.getenv("COFAULT_DEBUG") == null) {
            command.getErr().println("Set COFAULT_DEBUG=1 to see where.");
        } else {
            fault.printStackTrace(command.getErr());
        }
        return ExitCode.INTERNAL_FAULT;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
