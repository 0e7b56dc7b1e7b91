package org.cofault.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.Verification;
import org.cofault.report.StudyWriter;
import org.cofault.report.internal.Requirements;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", description = "Check each requirement of a model, and give its margin.")
final class VerifyCommand extends ModelCommand {
    private enum Format {
        TEXT,
        CSV,
        JSON,
        JUNIT
    }

    @Parameters(paramLabel = "MODEL", description = "A model with requirements.")
    private Path file;

    @Option(names = "--format", paramLabel = "F", description = "text (the default), csv, json or junit.")
    private Format format = Format.TEXT;

    @Mixin
    private RequestOptions options;

    private boolean met = true;

    @Override
    public Integer call() throws IOException {
        options.refuse("--uncertainty", "--sequence", "--importance-of");
        Sweep values = options.oneCase();
        Request request = values.withFixedValues(options.request());
        int exit = process(file, values, options.showsProgress(), (document, progress) -> {
            Verification verification = prepare(document, values).verify(request, progress);
            progress.wipe();
            tell(verification.results().remarks());
            met = verification.isMet();
            write(new StudyWriter(out(), document), verification);
        });
        requireOutputWritten();
        return ExitCode.first(exit, met ? ExitCode.SUCCESS : ExitCode.NOT_MET);
    }

    private void write(StudyWriter writer, Verification verification) throws IOException {
        switch (format) {
            case CSV -> writer.csv(verification);
            case JSON -> writer.json(verification);
            case JUNIT -> writer.junit(verification);
            default -> writer.text(verification);
        }
        if (format != Format.TEXT) {
            Requirements requirements = new Requirements(verification.verdicts());
            tell(requirements.problems());
            err().println(requirements.answer());
        }
    }
}
