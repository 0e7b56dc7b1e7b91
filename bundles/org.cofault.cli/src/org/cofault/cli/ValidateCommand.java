package org.cofault.cli;

import java.nio.file.Path;
import java.util.List;
import org.cofault.analysis.Analyser;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "validate", description = "Check models without analysing them.")
final class ValidateCommand extends ModelCommand {
    @Parameters(arity = "1..*", paramLabel = "MODEL", description = "Model files.")
    private List<Path> files;

    @Override
    public Integer call() {
        int exit = ExitCode.SUCCESS;
        for (Path file : files) {
            ModelDocument document = read(file);
            List<Problem> problems = Analyser.check(document);
            tell(problems);
            if (document.isSound()) {
                out().println(file + ": valid" + (problems.isEmpty() ? "" : ", with remarks"));
                out().flush();
            }
            exit = ExitCode.first(exit, ExitCode.of(document));
        }
        return exit;
    }
}
