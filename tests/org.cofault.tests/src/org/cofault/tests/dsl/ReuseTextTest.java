package org.cofault.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.cofault.dsl.MssText;
import org.cofault.dsl.ide.services.Edit;
import org.cofault.dsl.ide.services.ModelText;
import org.cofault.dsl.validation.TextFindings;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Limits;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.mss.Calculation;
import org.cofault.model.mss.Parameter;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.ModelValidator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas, arrays and subsystems as text: written, laid out, and explained when they are wrong. */
class ReuseTextTest {
    private static final String TIDY = """
        system Plant

        import "patterns"

        parameter n = 3
        parameter time = -(n - 1) * (2 + n) / (n * 4) - -1 - (n - (1 - n))
        parameter power = (-2) ^ 2 + -2 ^ 2 + (2 ^ n) ^ 2 + 2 ^ n ^ -1 + (-n) ^ 2 - - -n
        parameter life = min(10 years / sqrt(n), 2 days) in [1 h, 2 * 3 years]
        parameter import = 0.2 / year

        subsystem Train "A train" (part source, size, runRate = 0.0001 / h) {
          component run[size] repairable(rate = runRate, mttr = (1 + n) * 2 h) level 2 * n
          component valve {
            state open level n / 2 probability rest
            state shut level 0 probability 0.1 fails run[1 to size]
          }
          block flow[i = 2 to size] = supported(run[i - 1] by source, valve)
          block all = needs(n - 2 of flow[*])
          top all
        }

        subsystem Single {
          component only exponential(mttf = life)
          top only
        }

        component tank fixed(failure = 0.001)

        block train[n] : Train(source = tank, size = n + 1, runRate = 25 FIT)
        block single : Single
        block pair : DutyStandby(rate = (import + import) / 2)
        block mixed = table(train[1].run[2], single.only) {
          when 2 * n, * then n at 1 - 0.1, 0 at 0.1
          otherwise 0
        }
        block feed = sum(train[*], mixed, pair)

        ccf valves of train[*].valve at 1 / 4 : shock(probability = 0.01)

        top feed

        analysis {
          time 1 day, 0 to 2 years step 6 h
          demand 1, n * 2, -(1 - n)
        }
        """;

    @TempDir
    private Path folder;

    private static SystemModel read(String text) {
        ModelDocument document = MssText.parse("m.mss", text);
        assertTrue(document.model() != null, document.problems().toString());
        return document.model();
    }

    private static String saved(SystemModel model) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        model.eResource().save(out, null);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static List<String> errors(String text) {
        return MssText.parse("m.mss", text).problems().stream()
                .filter(problem -> problem.severity().blocks())
                .map(problem -> problem.location().line() + ": " + problem.message())
                .toList();
    }

    @Test
    void printsAModelWithAndWithoutText() throws IOException {
        assertEquals(TIDY, MssText.print(read(TIDY)));
        assertEquals(TIDY, MssText.print(EcoreUtil.copy(read(TIDY))));
    }

    @Test
    void formatsEveryConstruct() {
        String untidy = TIDY.replaceAll("(?m)^ +", "")
                .replaceAll("[()\\[\\]]", " $0 ")
                .replace("i - 1", "i-1")
                .replace(" / ", "/");
        assertEquals(TIDY, Edit.apply(untidy, new ModelText("m.mss", untidy).format()));
    }

    @Test
    void savesWhatHasNotChangedAsItWas() throws IOException {
        String text = TIDY.replace("i - 1", "i-1")
                .replace("n / 2", "((n))/* half *//2 // of it\n")
                .replace(
                        "rate = runRate, mttr = (1 + n) * 2 h) level 2 * n",
                        "mttr = max(1,n)*2 h, rate = runRate) dormancy 1/n level (2*n)")
                .replace("demand 1, n * 2, -(1 - n)", "demand n*2, 1, -(1 - n), 4");
        SystemModel model = read(text);
        assertEquals(text, saved(model));
        Systems.declared(model, Parameter.class).get(0).setName("count");
        assertEquals(text.replaceAll("\\bn\\b", "count"), saved(model));
    }

    @ParameterizedTest
    @CsvSource({"2 ^ 2, (-3) ^ 2", "2 h ^ 2, (-3 h) ^ 2", "(2) ^ 2, (-3) ^ 2", "a-2, a- -3"})
    void keepsTheMeaningOfANegativeNumber(String before, String after) throws IOException {
        SystemModel model = read("library L\nparameter p = " + before + "\n");
        Calculation formula =
                (Calculation) Systems.declared(model, Parameter.class).get(0).getValueFormula();
        Quantity number = formula.getOperands().get(before.startsWith("a") ? 1 : 0);
        number.eSet(number.eClass().getEStructuralFeature("value"), BigDecimal.valueOf(-3));
        assertEquals("library L\nparameter p = " + after + "\n", saved(model));
    }

    @Test
    void printsTheBuiltInLibrary() throws IOException {
        SystemModel library = Systems.files(read(TIDY)).get(1);
        assertTrue(EcoreUtil.equals(library, read(MssText.print(EcoreUtil.copy(library)))));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '#',
            value = {
                "2 days|3 weeks|8: 'weeks' is not a unit.",
                "sqrt(n)|log(n)|8: 'log' is not a function. Did you mean 'ln'?",
                "sqrt(n)|cosine(n)|8: 'cosine' is not a function. Use one of exp, ln, sqrt, min, max.",
                "sqrt(n)|sqrt(n *)|8: Expected a number or a name, but found ')'.",
                "n - 2 of|n - 2|18: Expected 'of', but found 'flow'.",
                "level n / 2|level|14: ",
                "import \"patterns\"|import patterns|3: Expected a file name in double quotes, but found 'patterns'.",
                "\"patterns\"|\"patterns|3: This file name has no closing quote",
                "top all|top|19: ",
                "subsystem Single {|subsystem Single|22: ",
                "top all|top all\timport \"x\"|19: ",
                "train[*].valve|train[*].valv|38: Subsystem 'Train' has no part 'valv'. Did you mean 'valve'?",
                "train[*].valve|trin[*].valve|38: There is no part named 'trin'. Did you mean 'train'?",
                "train[*].valve|train[*].source|38: 'source' is an argument of subsystem 'Train'.",
                "train[*].valve|tank.valve|38: 'tank' is a component, so it has no part 'valve'.",
                "runRate = 25|speed = 25|29: Subsystem 'Train' has no argument 'speed'. It takes source, size,",
                ": DutyStandby|: DutyStandy|31: There is no subsystem named 'DutyStandy'.",
                "by source|by tank|17: 'tank' is declared outside this subsystem"
            })
    void givesOneErrorForOneFault(String right, String wrong, String start) {
        List<String> errors = errors(TIDY.replace(right, wrong));
        assertEquals(1, errors.size(), errors.toString());
        assertTrue(errors.get(0).startsWith(start), errors.get(0));
    }

    @Test
    void findsFaultsInAndAfterASubsystem() {
        String text =
                TIDY.replace("run[size]", "run[size").replace("n - 2 of", "of").replace("top feed", "top 3");
        assertEquals(
                List.of("12", "18", "40"),
                errors(text).stream().map(error -> error.split(":")[0]).toList());
    }

    @ParameterizedTest
    @CsvSource({"(, )", "sqrt(, )", "'- ', ''", "a^, ''", "a+, ''"})
    void refusesAnEndlessFormula(String open, String close) {
        IntFunction<String> nested =
                depth -> "library L parameter a = 1\nparameter p = " + open.repeat(depth) + "a" + close.repeat(depth);
        assertEquals(List.of(), errors(nested.apply(Limits.NESTING)));
        assertEquals(
                List.of("2: This formula has more than 200 brackets or operations within each other."
                        + " Declare parts of it as parameters."),
                errors(nested.apply(50_000)));
    }

    @Test
    void marksTheImportOfAFaultyLibrary() throws IOException {
        Files.writeString(folder.resolve("data.mss"), "library Data\n\nparameter p = q");
        SystemModel model = MssText.parse(folder.resolve("m.mss").toString(), "library L import \"data.mss\"")
                .model();
        Finding finding =
                TextFindings.seenFrom(model, ModelValidator.validate(model).get(0));
        assertEquals(model.getDeclarations().get(0), finding.element());
        assertTrue(finding.message().contains("data.mss:3:15: "), finding.message());
    }
}
