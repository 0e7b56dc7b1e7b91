package org.cofault.dsl.csv;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cofault.dsl.csv.Entry.Figure;
import org.cofault.model.io.Codes;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Location;
import org.cofault.model.io.ModelDocument;
import org.cofault.model.io.Problem;
import org.cofault.model.mss.Component;
import org.cofault.model.mss.Law;
import org.cofault.model.mss.Literal;
import org.cofault.model.mss.MeanTime;
import org.cofault.model.mss.MssFactory;
import org.cofault.model.mss.Quantity;
import org.cofault.model.mss.SystemModel;
import org.cofault.model.query.LawKind;
import org.cofault.model.query.Systems;
import org.cofault.model.validation.ModelValidator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Reads a table of components into a model without a structure. */
public final class ComponentList {

    private static final Map<String, LawKind> LAWS =
            new TreeMap<>(LawKind.named().stream().collect(Collectors.toMap(LawKind::keyword, kind -> kind)));

    /** A data sheet that gives both a rate and its inverse rounds them to two or three digits. */
    private static final double ROUNDING = 0.05;

    private final String file;
    private final List<Problem> problems = new ArrayList<>();
    private final Units units = new Units(problems);
    private final Set<String> implied = new HashSet<>();
    private final Map<EObject, Location> places = new HashMap<>();
    private final Map<EObject, Location> levelPlaces = new HashMap<>();

    private ComponentList(String file) {
        this.file = file;
    }

    /**
     * Parses and validates, by all rules but that a system has a top. So the model is not fit for analysis.
     *
     * @param file the name to show in problems, which also names the system
     */
    public static ModelDocument read(String file, String text) {
        Sheet sheet = Sheet.of(file, text);
        Optional<Problem> obstacle = sheet.obstacle(file);
        return obstacle.isPresent()
                ? ModelDocument.unreadable(obstacle.get())
                : new ComponentList(file).document(sheet, text.endsWith("\n") || text.endsWith("\r"));
    }

    private ModelDocument document(Sheet sheet, boolean endsInLineEnd) {
        boolean statesLaws = sheet.headings().statesLaws();
        List<Entry> entries = Totals.leaveOut(Entries.of(sheet, endsInLineEnd, units, problems), statesLaws, problems);
        if (entries.isEmpty() && !blocked()) {
            return ModelDocument.unreadable(Sheet.noComponents(file));
        }
        CellNumbers numbers = new CellNumbers(
                entries.stream().flatMap(entry -> entry.numbers().values().stream()), sheet.separator(), problems);
        SystemModel model = MssFactory.eINSTANCE.createSystemModel();
        model.setName(systemName());
        entries.forEach(entry -> model.getDeclarations().add(component(entry, statesLaws, numbers)));
        addErrorFactors(model, entries, numbers);
        units.reportBare();
        warnOfMissingLevels(entries);
        if (blocked()) {
            return ModelDocument.of(file, null, List.of(), this::locate).with(problems);
        }
        List<Finding> findings = ModelValidator.validate(model).stream()
                .filter(finding -> !finding.code().equals(Codes.NO_TOP))
                .toList();
        return ModelDocument.of(file, model, findings, this::locate).with(problems);
    }

    private void addErrorFactors(SystemModel model, List<Entry> entries, CellNumbers numbers) {
        List<Component> components = Systems.declared(model, Component.class);
        ErrorFactors factors =
                new ErrorFactors(components.stream().map(Component::getName).toList(), places, problems);
        for (int row = 0; row < entries.size(); row++) {
            Figure figure = entries.get(row).numbers().get(Columns.ERROR_FACTOR);
            Component component = components.get(row);
            if (figure != null && component.getBehaviour() instanceof Law law) {
                numbers.read(Columns.ERROR_FACTOR, figure)
                        .ifPresent(factor -> factors.apply(component.getName(), law, factor, figure.cell()));
            }
        }
        model.getDeclarations().addAll(0, factors.parameters());
    }

    private boolean blocked() {
        return problems.stream().anyMatch(problem -> problem.severity().blocks());
    }

    private void warnOfMissingLevels(List<Entry> entries) {
        List<Entry> without = entries.stream()
                .filter(entry -> !entry.numbers().containsKey(Columns.LEVEL))
                .toList();
        if (without.size() < entries.size()) {
            without.forEach(entry -> problems.add(entry.start()
                    .warning(
                            Codes.LIST_LEVEL,
                            "This row has no level, although others do. It gets level 1, which caps any series that"
                                    + " it is in. Fill in its level.")));
        }
    }

    private Component component(Entry entry, boolean statesLaws, CellNumbers numbers) {
        Component component = MssFactory.eINSTANCE.createComponent();
        required(entry, Columns.NAME).ifPresent(name -> {
            component.setName(Normalizer.normalize(name.text(), Normalizer.Form.NFC));
            places.put(component, name.location());
        });
        if (entry.texts().containsKey(Columns.DESCRIPTION)) {
            component.setDescription(entry.texts().get(Columns.DESCRIPTION).text());
        }
        (statesLaws ? required(entry, Columns.LAW) : impliedLaw(entry))
                .ifPresent(law -> component.setBehaviour(law(law, entry.numbers(), numbers)));
        return component;
    }

    /** The name of the law that needs just the values in the row. The first row with each law gets a note. */
    private Optional<Cell> impliedLaw(Entry entry) {
        Set<String> given = givenArguments(entry.numbers().keySet().stream());
        if (LAWS.values().stream().noneMatch(needs(given))) {
            Set<String> own = givenArguments(entry.numbers().keySet().stream().filter(key -> !Columns.isStandIn(key)));
            given = LAWS.values().stream().anyMatch(needs(own)) ? own : given;
        }
        for (Map.Entry<String, LawKind> law : LAWS.entrySet()) {
            if (needs(given).test(law.getValue())) {
                if (implied.add(law.getKey())) {
                    problems.add(entry.start()
                            .note(
                                    Codes.LIST_LAW_INFERRED,
                                    "The list has no 'law' column. Rows like this one get the law '" + law.getKey()
                                            + "', with " + law.getValue().summary() + "."));
                }
                return Optional.of(new Cell(law.getKey(), entry.start().location()));
            }
        }
        problems.add(entry.start()
                .error(
                        Codes.LIST_LAW,
                        (given.isEmpty()
                                        ? "This row has no values of a law"
                                        : "No law has just " + String.join(" and ", given))
                                + ". Give either a failure probability, a rate, or all the values of another law."));
        return Optional.empty();
    }

    private static Set<String> givenArguments(Stream<String> keys) {
        return keys.map(Columns::argument)
                .filter(key ->
                        LAWS.values().stream().anyMatch(kind -> needed(kind).contains(key)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Predicate<LawKind> needs(Set<String> arguments) {
        return kind -> arguments.equals(Set.copyOf(needed(kind)));
    }

    private static List<String> needed(LawKind kind) {
        return kind.arguments().stream()
                .map(LawKind.Argument::feature)
                .filter(EStructuralFeature::isRequired)
                .map(EStructuralFeature::getName)
                .toList();
    }

    private Optional<Cell> required(Entry entry, String column) {
        if (!entry.texts().containsKey(column)) {
            problems.add(entry.start()
                    .error(Codes.MISSING_VALUE, "This row has no " + column + ". Fill it in, or remove the row."));
        }
        return Optional.ofNullable(entry.texts().get(column));
    }

    private Law law(Cell cell, Map<String, Figure> figures, CellNumbers numbers) {
        String name = cell.text().toLowerCase(Locale.ROOT);
        LawKind kind = LAWS.get(name);
        if (kind == null) {
            problems.add(cell.error(
                    Codes.LIST_LAW,
                    "The law " + cell.quoted() + " is unknown. Choose from " + String.join(", ", LAWS.keySet()) + "."));
            return null;
        }
        Law law = (Law) MssFactory.eINSTANCE.create(kind.type());
        places.put(law, cell.location());
        needed(kind).stream()
                .filter(key -> figures.keySet().stream().map(Columns::argument).noneMatch(key::equals))
                .forEach(key -> problems.add(
                        cell.error(Codes.LIST_LAW, "The law '" + name + "' needs a value for '" + key + "'.")));
        Map<String, String> sources = new HashMap<>();
        Map<String, Double> values = new HashMap<>();
        for (String key : figures.keySet().stream()
                .filter(key -> !key.equals(Columns.ERROR_FACTOR))
                .sorted(Comparator.comparing(Columns::isStandIn))
                .toList()) {
            Figure figure = figures.get(key);
            String argument = Columns.argument(key);
            EStructuralFeature feature = kind.type().getEStructuralFeature(argument);
            if (feature == null || !Columns.NUMBERS.contains(key)) {
                String fact = "The law '" + name + "' has no '" + key + "'";
                problems.add(
                        Columns.isStandIn(key)
                                ? figure.cell().warning(Codes.LIST_COLUMN, fact + ", so this value is left out.")
                                : figure.cell()
                                        .error(
                                                Codes.LIST_LAW,
                                                fact + ". It needs " + String.join(" and ", needed(kind)) + "."));
                continue;
            }
            numbers.read(key, figure).ifPresent(value -> {
                double converted = units.convert(key, figure, value).doubleValue();
                double meant = Columns.MEAN_TIMES.contains(key) ? 1 / converted : converted;
                if (sources.putIfAbsent(argument, key) == null) {
                    values.put(argument, meant);
                    set(law, feature, key, units.use(key, figure, value), figure.cell());
                } else if (Math.abs(meant - values.get(argument)) > ROUNDING * values.get(argument)) {
                    problems.add(figure.cell()
                            .error(
                                    Codes.CONFLICTING_VALUES,
                                    "'" + key + "' and '" + sources.get(argument)
                                            + "' disagree in this row. Check their units, or keep one."));
                }
            });
        }
        return law;
    }

    private void set(Law law, EStructuralFeature feature, String key, BigDecimal value, Cell cell) {
        if (feature instanceof EAttribute) {
            law.eSet(feature, value);
            levelPlaces.put(law, cell.location());
            return;
        }
        Literal literal = MssFactory.eINSTANCE.createLiteral();
        literal.setValue(value);
        places.put(literal, cell.location());
        if (Columns.MEAN_TIMES.contains(key)) {
            MeanTime mean = MssFactory.eINSTANCE.createMeanTime();
            mean.setTime(literal);
            places.put(mean, cell.location());
            law.eSet(feature, mean);
        } else {
            law.eSet(feature, literal);
        }
    }

    private Location locate(Finding finding) {
        EObject element = finding.element();
        if (finding.feature() instanceof EAttribute && levelPlaces.containsKey(element)) {
            return levelPlaces.get(element);
        }
        if (finding.feature() != null && element.eGet(finding.feature()) instanceof Quantity quantity) {
            element = quantity;
        }
        return places.getOrDefault(element, Location.startOf(file));
    }

    private String systemName() {
        String stem = file.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
        String name = Normalizer.normalize(stem, Normalizer.Form.NFC).replaceAll("[^\\p{L}\\p{N}]+", "_");
        return name.isEmpty() ? "System" : name;
    }
}
