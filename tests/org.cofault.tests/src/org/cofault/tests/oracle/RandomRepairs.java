package org.cofault.tests.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.util.CombinatoricsUtils;

/** Seeded plants with repair, tests, crews, standby and common causes, small enough for a plain chain. */
public final class RandomRepairs {
    private enum Kind {
        FIXED,
        EXPONENTIAL,
        REPAIRABLE,
        TESTED
    }

    private record Law(
            Kind kind, double rate, double repair, double interval, int level, double dormancy, double failstart) {}

    private final Random random;
    private final PlainPlant plant = new PlainPlant();
    private final Map<Integer, Law> laws = new LinkedHashMap<>();
    /** The parts that the structure has still to use. */
    private final List<Integer> open = new ArrayList<>();

    private final Map<Integer, Set<Integer>> below = new HashMap<>();
    private final boolean withTests;
    private int named;

    private RandomRepairs(long seed) {
        random = new Random(new Random(seed).nextLong() * 31);
        withTests = seed % 3 == 1;
    }

    /** The top is "out", and the demand is the part "load" if there is one. */
    public static PlainPlant plant(long seed) {
        RandomRepairs maker = new RandomRepairs(seed);
        if (seed % 5 < 2) {
            maker.standby();
        } else {
            maker.bank();
        }
        while (maker.laws.size() < 3 || maker.laws.size() < 5 && maker.chance(0.4)) {
            maker.open.add(maker.component(maker.law(maker.kind(), false)));
        }
        maker.crews();
        if (maker.laws.size() < 5 && maker.chance(0.5)) {
            maker.open.add(maker.chain("chain", maker.chance(0.6)));
        }
        maker.shocks();
        maker.structure();
        return maker.plant;
    }

    /** Like members, which are read together, each with a part of its own, or one by one. */
    private void bank() {
        Law law = law(kind(), false);
        List<Integer> members = IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(i -> component(law))
                .toList();
        if (law.kind() != Kind.FIXED && chance(0.7)) {
            group(members, law);
        }
        int use = random.nextInt(4);
        if (use == 0) {
            open.addAll(members);
        } else if (use == 1 && members.size() < 4) {
            Law other = law(kind(), false);
            List<Integer> trains = members.stream()
                    .map(member ->
                            block(name(), 0, List.of(member, component(chance(0.8) ? other : law(kind(), false)))))
                    .toList();
            open.add(block(name(), 1 + random.nextInt(3), trains));
        } else {
            open.add(block(name(), 1 + random.nextInt(3), members));
        }
    }

    private void standby() {
        boolean repaired = chance(0.8);
        Supplier<Law> some = () -> law(repaired ? kind() : chance(0.2) ? Kind.FIXED : Kind.EXPONENTIAL, true);
        Law like = some.get();
        boolean alike = chance(0.4);
        List<Integer> units = IntStream.range(0, 2 + random.nextInt(3))
                .mapToObj(i -> component(alike ? like : some.get()))
                .toList();
        if (alike && like.kind() != Kind.FIXED && chance(0.7)) {
            group(units, like);
        }
        List<Integer> inputs = new ArrayList<>(units);
        while (inputs.size() > 2 && chance(0.7)) {
            int at = random.nextInt(inputs.size() - 1);
            List<Integer> pair = List.of(inputs.remove(at), inputs.remove(at));
            boolean restored = pair.stream()
                    .flatMap(part -> below.get(part).stream())
                    .anyMatch(part -> laws.get(part).kind().compareTo(Kind.REPAIRABLE) >= 0);
            // What is left of a failed spare sleeps only where there is repair, so those are not mixed here.
            inputs.add(at, chance(0.5) ? spare(pair) : block(name(), restored ? random.nextInt(2) : 1, pair));
        }
        open.add(spare(inputs));
    }

    private int spare(List<Integer> inputs) {
        int kind = random.nextInt(3);
        String name = name();
        plant.spares()
                .add(new PlainPlant.Spare(
                        inputs, inputs.stream().map(below::get).toList(), new double[] {0, Double.NaN, 1}[kind]));
        plant.declare(
                "gate " + name + " = " + List.of("cold", "warm", "hot").get(kind) + "spare(" + names(inputs) + ")");
        return define(name, inputs, levels -> Arrays.stream(levels).max().orElseThrow() > 0 ? 1 : 0);
    }

    private Kind kind() {
        if (withTests && chance(0.6)) {
            return Kind.TESTED;
        }
        return chance(0.8) ? Kind.REPAIRABLE : chance(0.6) ? Kind.EXPONENTIAL : Kind.FIXED;
    }

    private Law law(Kind kind, boolean waits) {
        return new Law(
                kind,
                tenths(2, 9),
                kind == Kind.REPAIRABLE ? tenths(5, 15) : 0,
                1 + random.nextInt(2),
                waits ? 1 : 1 + random.nextInt(2),
                waits && kind != Kind.FIXED ? tenths(1, 9) : 1,
                waits && chance(0.6) ? tenths(1, 4) : 0);
    }

    private int component(Law law) {
        boolean fixed = law.kind() == Kind.FIXED;
        PlainPlant.Part part = new PlainPlant.Part(name())
                .states(
                        new int[] {law.level(), 0},
                        new double[][] {{0, fixed ? 0 : law.rate()}, {law.repair(), 0}},
                        fixed ? law.rate() : 0)
                .waiting(law.dormancy(), law.failstart());
        String more = law.kind() == Kind.REPAIRABLE ? ", repair = " + law.repair() : "";
        if (law.kind() == Kind.TESTED) {
            double first = chance(0.4) ? law.interval() : PlainChain.TICK * random.nextInt(7);
            part.tested(first, law.interval());
            more = ", interval = " + law.interval() + ", first = " + first;
        }
        plant.declare("component " + part.name() + " " + law.kind().name().toLowerCase(Locale.ROOT)
                + (fixed ? "(failure = " : "(rate = ") + law.rate() + more + ") level " + law.level()
                + (law.dormancy() < 1 ? " dormancy " + law.dormancy() : "")
                + (law.failstart() > 0 ? " failstart " + law.failstart() : ""));
        int index = plant.add(part);
        laws.put(index, law);
        below.put(index, Set.of(index));
        return index;
    }

    private void group(List<Integer> members, Law law) {
        int size = members.size();
        double[] shares = new double[size + 1];
        int model = random.nextInt(3);
        String cause;
        if (model == 0) {
            shares[size] = tenths(1, 5);
            shares[1] = 1 - shares[size];
            cause = "beta(" + shares[size] + ")";
        } else if (model == 1) {
            double[] letters =
                    IntStream.range(1, size).mapToDouble(k -> tenths(2, 6)).toArray();
            double reach = 1;
            for (int k = 1; k <= size; k++) {
                double next = k < size ? letters[k - 1] : 0;
                shares[k] = reach * (1 - next);
                reach *= next;
            }
            cause = "mgl(" + Arrays.toString(letters).replaceAll("[\\[\\]]", "") + ")";
        } else {
            int[] counts =
                    IntStream.range(0, size).map(k -> 1 + random.nextInt(5)).toArray();
            double failures =
                    IntStream.range(0, size).map(k -> (k + 1) * counts[k]).sum();
            IntStream.rangeClosed(1, size).forEach(k -> shares[k] = k * counts[k - 1] / failures);
            cause = "alpha(counts " + Arrays.toString(counts).replaceAll("[\\[\\]]", "") + ") nonstaggered";
        }
        for (int set = 1; set < 1 << size; set++) {
            Map<Integer, Double> hit = new TreeMap<>();
            for (int i = 0; i < size; i++) {
                if ((set >> i & 1) == 1) {
                    hit.put(members.get(i), 1.0);
                }
            }
            double share = shares[hit.size()] / CombinatoricsUtils.binomialCoefficientDouble(size - 1, hit.size() - 1);
            plant.strikes().add(new PlainPlant.Strike("common", share * law.rate(), hit, true));
        }
        boolean byHazard = law.kind() != Kind.REPAIRABLE && chance(0.5);
        plant.declare("ccf common of " + names(members) + " : " + cause + (byHazard ? "" : " split rate"));
    }

    private void crews() {
        List<Integer> waiting = new ArrayList<>(laws.keySet().stream()
                .filter(part -> laws.get(part).kind() == Kind.REPAIRABLE)
                .toList());
        if (chance(0.3)) {
            Collections.shuffle(waiting, random);
        }
        while (waiting.size() > 1 && chance(0.6)) {
            List<Integer> next = waiting.subList(0, Math.min(waiting.size(), 2 + random.nextInt(3)));
            PlainPlant.Crew crew = new PlainPlant.Crew(List.copyOf(next), chance(0.7) ? 1 : 2);
            plant.declare("crew fitters" + plant.crews().size() + " of " + names(next) + " size " + crew.size());
            plant.crews().add(crew);
            next.clear();
        }
    }

    private void shocks() {
        if (chance(0.35)) {
            Map<Integer, Double> hits = hits();
            double rate = tenths(1, 6);
            plant.strikes().add(new PlainPlant.Strike("storm", rate, hits, false));
            plant.declare("ccf storm of " + members(hits) + " : shock(rate = " + rate + ") recurring");
        }
        if (laws.size() < 5 && chance(0.25)) {
            Map<Integer, Double> hits = hits();
            boolean arrives = chance(0.6);
            double size = tenths(2, 4);
            int shock = event("shock", arrives ? size : 0, arrives ? 0 : size);
            hits.forEach((victim, p) -> plant.vetoes()
                    .add(new PlainPlant.Veto(
                            "shock", p < 1 ? List.of(shock, event("hit" + victim, 0, p)) : List.of(shock), victim)));
            plant.declare("ccf shock of " + members(hits) + " : shock(" + (arrives ? "rate" : "probability") + " = "
                    + size + ")");
        }
    }

    private int event(String name, double rate, double probability) {
        return plant.add(
                new PlainPlant.Part(name).states(new int[] {1, 0}, new double[][] {{0, rate}, {0, 0}}, probability));
    }

    private Map<Integer, Double> hits() {
        List<Integer> all = new ArrayList<>(laws.keySet());
        if (plant.index("chain") >= 0) {
            all.add(0, plant.index("chain"));
        }
        if (chance(0.5)) {
            Collections.shuffle(all, random);
        }
        Map<Integer, Double> hits = new TreeMap<>();
        double usual = chance(0.5) ? 1 : tenths(2, 8);
        all.subList(0, 2 + random.nextInt(2)).forEach(part -> hits.put(part, chance(0.7) ? usual : tenths(2, 8)));
        return hits;
    }

    private int chain(String name, boolean propagates) {
        double[][] rates = {
            {0, tenths(2, 9), tenths(0, 3)}, {tenths(0, 9), 0, tenths(2, 9)}, {tenths(0, 9), tenths(0, 5), 0}
        };
        int index = plant.add(new PlainPlant.Part(name).states(new int[] {2, 1, 0}, rates, 0));
        List<Integer> victims = laws.keySet().stream()
                .filter(part -> propagates && !plant.isInSpare(part))
                .limit(2)
                .toList();
        victims.forEach(victim -> plant.vetoes().add(new PlainPlant.Veto(name, List.of(index), victim)));
        StringBuilder text = new StringBuilder(
                "component " + name + " { state s0 level 2 initial state s1 level 1 state s2 level 0");
        text.append(victims.isEmpty() ? "" : " fails " + names(victims));
        for (int move = 0; move < 9; move++) {
            if (rates[move / 3][move % 3] > 0) {
                text.append(" transition s" + move / 3 + " -> s" + move % 3 + " rate " + rates[move / 3][move % 3]);
            }
        }
        plant.declare(text + " }");
        below.put(index, Set.of(index));
        return index;
    }

    private void structure() {
        int kinds = chance(0.3) ? 7 : 4;
        if (chance(0.3)) {
            open.add(any());
        }
        Collections.shuffle(open, random);
        while (open.size() > 2) {
            open.add(block(name(), random.nextInt(kinds), List.of(open.remove(0), open.remove(0))));
        }
        block("out", open.size() == 1 ? 0 : random.nextInt(kinds), open);
        plant.declare("top out");
        if (!chance(0.25)) {
            plant.declare("analysis { demand 1, 2 }");
            return;
        }
        if (plant.index("chain") < 0 && laws.size() < 5 && chance(0.5)) {
            chain("load", false);
        } else {
            block("load", 1, List.of(any(), any()));
        }
        plant.declare("analysis { demand load }");
    }

    private int block(String name, int kind, List<Integer> inputs) {
        int needed = 1 + random.nextInt(inputs.size());
        String all = names(inputs);
        String expression = List.of(
                        "series(%s)",
                        "parallel(%s)",
                        "sum(%s)",
                        "needs(" + needed + " of %s)",
                        "xor(%s)",
                        "or(not(" + all.replace(",", "),") + ")",
                        "table(%s) { when 0, 0 then 1 when 0, * then 0 otherwise 2 }")
                .get(kind);
        plant.declare((kind == 4 || kind == 5 ? "gate " : "block ") + name + " = " + expression.formatted(all));
        return define(name, inputs, levels -> switch (kind) {
            case 0 -> Arrays.stream(levels).min().orElseThrow();
            case 1 -> Arrays.stream(levels).max().orElseThrow();
            case 2 -> Arrays.stream(levels).sum();
            case 3 -> Arrays.stream(levels).sorted().toArray()[levels.length - needed];
            case 4 -> (levels[0] == 0) == (levels[1] == 0) ? 1 : 0;
            case 5 -> levels[0] == 0 && levels[1] > 0 ? 1 : 0;
            default -> levels[0] > 0 ? 2 : levels[1] == 0 ? 1 : 0;
        });
    }

    private int define(String name, List<Integer> inputs, ToIntFunction<int[]> function) {
        List<Integer> own = List.copyOf(inputs);
        int index = plant.add(new PlainPlant.Part(name)
                .computing(levels -> function.applyAsInt(
                        own.stream().mapToInt(input -> levels[input]).toArray())));
        below.put(
                index, own.stream().flatMap(input -> below.get(input).stream()).collect(Collectors.toSet()));
        return index;
    }

    private int any() {
        return List.copyOf(laws.keySet()).get(random.nextInt(laws.size()));
    }

    private String name() {
        return "p" + named++;
    }

    private String names(List<Integer> parts) {
        return parts.stream().map(part -> plant.parts().get(part).name()).collect(Collectors.joining(", "));
    }

    private String members(Map<Integer, Double> hits) {
        return hits.keySet().stream()
                .map(part -> names(List.of(part)) + (hits.get(part) < 1 ? " at " + hits.get(part) : ""))
                .collect(Collectors.joining(", "));
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    private double tenths(int least, int most) {
        return (least + random.nextInt(most - least + 1)) / 10.0;
    }
}
