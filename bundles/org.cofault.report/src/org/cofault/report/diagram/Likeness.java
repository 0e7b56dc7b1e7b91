package org.cofault.report.diagram;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.cofault.model.instance.Origin;
import org.cofault.model.instance.SystemInstance;
import org.cofault.model.mss.Crew;
import org.cofault.model.mss.Dependency;
import org.cofault.model.mss.Member;
import org.cofault.model.mss.MssPackage;
import org.cofault.model.mss.NamedDeclaration;
import org.cofault.model.mss.Part;
import org.cofault.model.mss.PartReference;
import org.cofault.model.mss.Restriction;
import org.cofault.model.mss.State;
import org.cofault.model.mss.StateSpace;
import org.cofault.model.query.Systems;
import org.cofault.model.trace.Origins;
import org.eclipse.emf.ecore.EObject;

/**
 * Tells whether one picture can stand for two elements of an array. It can if all that they do not share pairs off:
 * with the same numbers, the same groups and rules, the same shade, and no other users.
 */
final class Likeness {

    /** A declaration that acts on a part, with the member that names the part, if it has one. */
    private record Tie(NamedDeclaration owner, Member member) {}

    private final Map<Part, List<Part>> users;
    private final ImportanceColours shading;
    private final Map<Part, List<Tie>> ties = new HashMap<>();

    Likeness(SystemInstance model, Map<Part, List<Part>> users, ImportanceColours shading) {
        this.users = users;
        this.shading = shading;
        Part demand = Systems.demandPart(model).orElse(null);
        for (NamedDeclaration owner : Systems.declared(model, NamedDeclaration.class)) {
            if (owner == demand) {
                tie(demand, demand, null);
            }
            if (owner instanceof Dependency dependency) {
                tie(dependency.getTrigger(), owner, null);
            }
            for (EObject content : owner.eContents()) {
                if (content instanceof Member member) {
                    tie(member.getPart(), owner, member);
                } else if (content instanceof PartReference reference
                        && (owner instanceof Restriction || owner instanceof Crew)) {
                    tie(reference.getPart(), owner, null);
                } else if (content instanceof StateSpace space) {
                    space.getStates().forEach(state -> state.getVictims().forEach(victim -> tie(victim, owner, null)));
                }
            }
        }
    }

    private void tie(Part part, NamedDeclaration owner, Member member) {
        ties.computeIfAbsent(part, key -> new ArrayList<>()).add(new Tie(owner, member));
    }

    /** For each declaration that belongs to the one part alone, that of the other. Empty unless they are alike. */
    Optional<Map<NamedDeclaration, NamedDeclaration>> twins(Part one, Part other) {
        Pairing pairing = new Pairing();
        return one != other && pairing.covers(one, other) ? Optional.of(pairing.twins) : Optional.empty();
    }

    private final class Pairing {

        private final Map<NamedDeclaration, NamedDeclaration> twins = new HashMap<>();
        private final Set<NamedDeclaration> taken = new HashSet<>();
        private final Deque<NamedDeclaration> unchecked = new ArrayDeque<>();

        boolean covers(Part first, Part second) {
            boolean alike = pair(first, second);
            while (alike && !unchecked.isEmpty()) {
                NamedDeclaration one = unchecked.remove();
                NamedDeclaration other = twins.get(one);
                alike = sameContent(one, other)
                        && (!(one instanceof Part part) || sameSurroundings(part, (Part) other, part == first));
            }
            return alike;
        }

        /** Both are one and the same, or each is the twin of the other and of nothing else. */
        private boolean pair(NamedDeclaration one, NamedDeclaration other) {
            if (twins.containsKey(one)) {
                return twins.get(one) == other;
            }
            if (taken.contains(one) || taken.contains(other)) {
                return false;
            }
            twins.put(one, other);
            taken.addAll(List.of(one, other));
            if (one == other) {
                return true;
            }
            unchecked.add(one);
            return pattern(one) != null && pattern(one).equals(pattern(other));
        }

        /** The name of the folded part says which elements it stands for, so they may have any users. */
        private boolean sameSurroundings(Part one, Part other, boolean anyUsers) {
            return shading.colour(one) == shading.colour(other)
                    && each(ties.getOrDefault(one, List.of()), ties.getOrDefault(other, List.of()), this::sameTie)
                    && (anyUsers
                            || each(
                                    users.getOrDefault(one, List.of()),
                                    users.getOrDefault(other, List.of()),
                                    (user, twin) -> user != twin && pair(user, twin)));
        }

        private boolean sameTie(Tie one, Tie other) {
            if (one.owner != other.owner) {
                return pair(one.owner, other.owner);
            }
            return one.owner instanceof Crew
                    || one.member != null
                            && other.member != null
                            && same(one.member.getChance(), other.member.getChance());
        }

        private boolean sameContent(EObject one, EObject other) {
            return one.eClass() == other.eClass()
                    && one.eClass().getEAllStructuralFeatures().stream()
                            .filter(feature -> feature != MssPackage.Literals.NAMED_ELEMENT__NAME)
                            .allMatch(feature -> same(one.eGet(feature), other.eGet(feature)));
        }

        private boolean same(Object one, Object other) {
            if (one instanceof NamedDeclaration named && other instanceof NamedDeclaration twin) {
                return pair(named, twin);
            } else if (one instanceof State state && other instanceof State twin) {
                return Origins.source(state) == Origins.source(twin) && sameContent(state, twin);
            } else if (one instanceof EObject content && other instanceof EObject twin) {
                return sameContent(content, twin);
            } else if (one instanceof List<?> values && other instanceof List<?> twin) {
                return each(values, twin, this::same);
            } else if (one instanceof BigDecimal number && other instanceof BigDecimal twin) {
                return number.compareTo(twin) == 0;
            }
            return Objects.equals(one, other);
        }
    }

    private static <T> boolean each(List<? extends T> ones, List<? extends T> others, BiPredicate<T, T> test) {
        return ones.size() == others.size()
                && IntStream.range(0, ones.size()).allMatch(i -> test.test(ones.get(i), others.get(i)));
    }

    private static String pattern(NamedDeclaration declaration) {
        return Origins.of(declaration).map(Origin::getPattern).orElse(null);
    }
}
