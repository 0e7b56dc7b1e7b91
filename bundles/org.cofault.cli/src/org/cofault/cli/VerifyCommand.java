package org.cofault.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.cofault.analysis.Request;
import org.cofault.analysis.Sweep;
import org.cofault.analysis.Verification;
import org.cofault.report.StudyWriter;
import org.cofault.report.internal.Requirements;

final class VerifyCommand extends ModelCommand {
    private enum Format {
        TEXT,
        CSV,
        JSON,
        JUNIT
    }

    private final Supplier<Path> file = syntax.model("A model with requirements.");
    private final Supplier<Format> format =
            syntax.value("--format", "F", Format.class, Format.TEXT, "text (the default), csv, json or junit.");
    private final RequestOptions options = new RequestOptions(syntax);

    private boolean met = true;

    VerifyCommand() {
        super("verify", "Check each requirement of a model, and give its margin.");
    }

    @Override
    int run() throws IOException {
        options.refuse("--uncertainty", "--sequence", "--importance-of");
        Sweep values = options.oneCase();
        Request request = values.withFixedValues(options.request());
        int exit = process(file.get(), values, options.showsProgress(), (document, progress) -> {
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
        switch (format.get()) {
            case CSV -> writer.csv(verification);
            case JSON -> writer.json(verification);
            case JUNIT -> writer.junit(verification);
            default -> writer.text(verification);
        }
        if (format.get() != Format.TEXT) {
            Requirements requirements = new Requirements(verification.verdicts());
            tell(requirements.problems());
            err().println(requirements.answer());
        }
    }
}
