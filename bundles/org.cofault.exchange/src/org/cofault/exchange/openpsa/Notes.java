package org.cofault.exchange.openpsa;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cofault.model.io.Finding;
import org.cofault.model.io.Location;
import org.cofault.model.io.Problem;
import org.cofault.model.io.Severity;
import org.eclipse.emf.ecore.EObject;

/** The problems found while reading, and the place in the files of each model element. */
final class Notes {
    private static final int MOST_OF_A_KIND = 10;

    private final List<String> files;
    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Map<String, Set<Problem>> repeated = new LinkedHashMap<>();
    private final Map<EObject, Location> places = new HashMap<>();
    private int faults;

    Notes(List<String> files) {
        this.files = new ArrayList<>(files);
    }

    void addFile(String file) {
        files.add(file);
    }

    void add(Problem problem) {
        problems.add(problem);
        faults += problem.severity().blocks() ? 1 : 0;
    }

    void add(Finding finding) {
        add(new Problem(finding.severity(), finding.code(), finding.message(), locate(finding)));
    }

    /** How often an error was met, also the same one again. */
    int faults() {
        return faults;
    }

    void warning(String code, String message, Element element) {
        add(new Problem(Severity.WARNING, code, message, element.location()));
    }

    /** Tells of all places with this message in one problem. */
    void once(Severity severity, String code, String message, Location location) {
        repeated.computeIfAbsent(message, key -> new HashSet<>()).add(new Problem(severity, code, message, location));
    }

    /** Runs a step whose fault does not keep the other steps from being checked. Returns whether it met none. */
    boolean attempt(Runnable step) {
        int before = faults;
        try {
            step.run();
        } catch (Fault fault) {
            add(fault.problem());
        }
        return faults == before;
    }

    boolean blocked() {
        return faults > 0;
    }

    /** In the order of the files. A forgotten file causes hundreds of like problems, so only the first are listed. */
    List<Problem> problems() {
        Comparator<Problem> order = Comparator.comparing(
                Problem::location,
                Comparator.comparingInt((Location place) -> files.indexOf(place.file()))
                        .thenComparingInt(Location::line)
                        .thenComparingInt(Location::column));
        List<Problem> shown = new ArrayList<>();
        repeated.values().forEach(like -> shown.add(counted(Collections.min(like, order), like.size() - 1)));
        Map<String, List<Problem>> kinds = problems.stream()
                .sorted(order)
                .collect(Collectors.groupingBy(
                        problem -> problem.severity() + problem.code(), LinkedHashMap::new, Collectors.toList()));
        for (List<Problem> like : kinds.values()) {
            int last = Math.min(like.size(), MOST_OF_A_KIND) - 1;
            shown.addAll(like.subList(0, last));
            shown.add(counted(like.get(last), like.size() - 1 - last));
        }
        shown.sort(order);
        return shown;
    }

    private static Problem counted(Problem problem, int more) {
        String rest = more == 0 ? "" : " (And " + more + " more like this.)";
        return new Problem(
                problem.severity(), problem.code(), problem.message() + rest, problem.location(), problem.arguments());
    }

    <T extends EObject> T place(T object, Element element) {
        places.put(object, element.location());
        return object;
    }

    Location locate(Finding finding) {
        EObject element = finding.element();
        while (element != null && !places.containsKey(element)) {
            element = element.eContainer();
        }
        return places.getOrDefault(element, Location.startOf(files.get(0)));
    }
}
