package org.cofault.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.cofault.analysis.Sweep;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. */
public final class Main {
    private static final int LAST_JAVA_WITH_OLD_LOCALES = 20;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(runAlone(writer(FileDescriptor.out), writer(FileDescriptor.err), arguments));
    }

    /** For a process that does nothing else. */
    static int runAlone(PrintWriter out, PrintWriter err, String... arguments) {
        // EMF asks for date formats as it starts, and Java's older tables of locales open in half the time.
        if (Runtime.version().feature() <= LAST_JAVA_WITH_OLD_LOCALES) {
            System.getProperties().putIfAbsent("java.locale.providers", "COMPAT");
        }
        Preloading preloading = new Preloading();
        preloading.start(arguments);
        // No option needs these classes, and a search for Groovy's would open every jar.
        System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
        System.setProperty("picocli.disable.closures", "true");
        return run(out, err, preloading, arguments);
    }

    /** Returns the exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        return run(out, err, new Preloading(), arguments);
    }

    private static int run(PrintWriter out, PrintWriter err, Preloading preloading, String[] arguments) {
        try {
            List<Command> commands = commands(arguments.length == 0 ? "" : arguments[0]);
            CommandLine parser = parser(commands).setOut(out).setErr(err);
            ParseResult parsed = parser.parseArgs(arguments);
            if (CommandLine.printHelpIfRequested(parsed)) {
                return ExitCode.SUCCESS;
            }
            for (Command command : commands) {
                if (parsed.hasSubcommand() && parsed.subcommand().commandSpec() == command.syntax.spec()) {
                    preloading.finish();
                    return command.run();
                }
            }
            throw new ParameterException(parser, "Missing required subcommand");
        } catch (ParameterException fault) {
            return refuse(fault);
        } catch (IOException | RuntimeException | OutOfMemoryError fault) {
            return fail(fault, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** All commands and their options. */
    public static CommandSpec syntax() {
        return parser(commands("")).getCommandSpec();
    }

    /** The commonest call need not wait for the others to be described. */
    private static List<Command> commands(String word) {
        return word.equals("analyse")
                ? List.of(new AnalyseCommand())
                : List.of(
                        new AnalyseCommand(),
                        new ValidateCommand(),
                        new ReportCommand(),
                        new VerifyCommand(),
                        new OptimiseCommand(),
                        new ConvertCommand(),
                        new IdeCommand(),
                        new LspCommand());
    }

    private static CommandLine parser(List<Command> commands) {
        CommandLine parser = new CommandLine(
                Syntax.of("cofault", "Exact reliability of multi-state systems with common-cause failures.")
                        .spec());
        for (Command command : commands) {
            parser.addSubcommand(new CommandLine(command.syntax.spec()));
        }
        return parser.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Charset.class, new EncodingName());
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

    /** Tells why a command stopped, and returns the exit code. */
    static int fail(Throwable fault, PrintWriter err) {
        if (fault instanceof IOException) {
            err.println("cofault: error: " + fault.getMessage());
            return ExitCode.FAULTY_CALL;
        }
        if (fault instanceof OutOfMemoryError) {
            // Reading and analysis refuse by themselves. This is for the steps after them, such as drawing a report.
            err.println("cofault: error: There is not enough memory to finish. Give Java more with its -Xmx option.");
            return ExitCode.PAST_LIMIT;
        }
        err.println("cofault: error: a fault in Cofault itself stopped the run: " + fault);
        if (System.getenv("COFAULT_DEBUG") == null) {
            err.println("Set COFAULT_DEBUG=1 to see where.");
        } else {
            fault.printStackTrace(err);
        }
        return ExitCode.INTERNAL_FAULT;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
