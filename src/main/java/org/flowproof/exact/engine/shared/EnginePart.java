package org.flowproof.exact.engine.shared;

import static org.flowproof.shop.ObjectiveKind.MAKESPAN;
import static org.flowproof.shop.ObjectiveKind.SUM;
import static org.flowproof.shop.ShopFeature.BLOCKING;
import static org.flowproof.shop.ShopFeature.BREAKS;
import static org.flowproof.shop.ShopFeature.HARD_DEADLINES;
import static org.flowproof.shop.ShopFeature.LINES;
import static org.flowproof.shop.ShopFeature.NO_WAIT;
import static org.flowproof.shop.ShopFeature.PINNED_START;
import static org.flowproof.shop.ShopFeature.PRECEDENCES;
import static org.flowproof.shop.ShopFeature.RELEASE_DATES;
import static org.flowproof.shop.ShopFeature.SETUPS;
import static org.flowproof.shop.ShopFeature.SEVERAL_MACHINES;
import static org.flowproof.shop.ShopFeature.SPLIT_PROOF;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.flowproof.shop.ObjectiveKind;
import org.flowproof.shop.ShopFeature;
import org.flowproof.shop.Validity;

/**
 * Every search, bound, reduction, dominance rule and heuristic of the engine, with what it is valid for. A part is off
 * on a problem whose objective or features it does not list. {@code docs/engine-parts.md} says how to add one.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum EnginePart {
    /** What is there before any search: the due date order, a schedule from outside, and a checkpoint. */
    START(Purpose.SEARCH, anyRules(SUM, MAKESPAN)),
    LATTICE(Purpose.SEARCH, textbook(SUM)),
    FORWARD_SEARCH(Purpose.SEARCH, textbook(SUM)),
    TREE(Purpose.SEARCH, textbook(MAKESPAN)),
    LAYERED_SEARCH(Purpose.SEARCH, anyRules(SUM, MAKESPAN)),

    SMITH_RULE(Purpose.BOUND, textbook(SUM)),
    OVERDUE_WEIGHT(Purpose.BOUND, textbook(SUM)),
    SUBSET_TABLE(Purpose.BOUND, textbook(SUM)),
    MACHINE_PRICES(Purpose.BOUND, textbook(SUM)),
    TIME_NETWORK(Purpose.BOUND, only(SUM, SPLIT_PROOF)),

    LAYER_PRICES(Purpose.BOUND, textbook(SUM)),
    HASTE(Purpose.BOUND, textbook(SUM)),

    SLOT_PRICES(Purpose.BOUND, textbook(SUM)),
    REAL_STARTS(Purpose.BOUND, textbook(SUM)),
    GROUP_CHAIN(Purpose.BOUND, only(SUM, SEVERAL_MACHINES, RELEASE_DATES)),
    POSITIONAL(Purpose.BOUND, textbook(SUM)),
    LARGEST_LATENESS(Purpose.BOUND, textbook(SUM)),
    REFINEMENT(Purpose.BOUND, textbook(SUM)),
    WAIST(Purpose.BOUND, textbook(SUM)),
    RISING_TARGETS(Purpose.BOUND, textbook(MAKESPAN)),
    RELEASE_BOUND(Purpose.BOUND, textbook(MAKESPAN)),
    LAST_JOBS(Purpose.BOUND, textbook(MAKESPAN)),
    REST_BOUND(Purpose.BOUND, anyRules(SUM, MAKESPAN)),
    PLAIN_RELAXATION(Purpose.BOUND, anyRules(SUM, MAKESPAN)),
    DEADLINE_WINDOWS(Purpose.BOUND, anyRules(SUM, MAKESPAN)),
    PRICED_PATHS(Purpose.BOUND, anyRules(SUM)),
    JOB_TRACKING(Purpose.BOUND, anyRules(SUM)),
    FAMILY_ROWS(Purpose.BOUND, anyRules(SUM)),

    TAIL_TABLE(Purpose.BOUND, anyRules(MAKESPAN)),
    SHORTEST_TOUR(Purpose.BOUND, anyRules(MAKESPAN)),
    JOB_DEALING(Purpose.BOUND, only(MAKESPAN, SEVERAL_MACHINES, LINES, SPLIT_PROOF)),

    RAISED_DUE_DATES(Purpose.REDUCTION, textbook(SUM)),

    /** Pins and the parts of a split proof speak of positions in the whole order, which this and the next change. */
    CORE(Purpose.REDUCTION, only(SUM, SEVERAL_MACHINES, RELEASE_DATES)),
    GROUPS(Purpose.REDUCTION, only(SUM, SEVERAL_MACHINES, RELEASE_DATES)),

    STATE_DOMINANCE(Purpose.DOMINANCE, textbook(SUM)),
    ONE_MACHINE_RULES(Purpose.DOMINANCE, only(SUM, PINNED_START, SPLIT_PROOF)),
    EQUAL_JOBS(Purpose.DOMINANCE, textbook(MAKESPAN)),
    FAMILY_DOMINANCE(Purpose.DOMINANCE, anyRules(SUM, MAKESPAN)),
    EQUAL_LINES(Purpose.DOMINANCE, anyRules(SUM, MAKESPAN)),

    ITERATED_GREEDY(Purpose.HEURISTIC, anyRules(SUM, MAKESPAN)),
    BLOCK_ANNEALING(Purpose.HEURISTIC, anyRules(SUM, MAKESPAN)),
    WINDOW_ANNEALING(Purpose.HEURISTIC, textbook(SUM)),
    DYNASEARCH(Purpose.HEURISTIC, only(SUM, SPLIT_PROOF)),
    BEAM(Purpose.HEURISTIC, anyRules(SUM, MAKESPAN)),
    WINDOW_BEAMS(Purpose.HEURISTIC, textbook(MAKESPAN)),
    END_BEAMS(Purpose.HEURISTIC, textbook(MAKESPAN));

    /** No proof can do without its searches. Any other part may be switched off, which changes no answer. */
    public enum Purpose {
        SEARCH,
        BOUND,
        REDUCTION,
        DOMINANCE,
        HEURISTIC
    }

    public final Purpose purpose;
    public final Validity validity;

    EnginePart(Purpose purpose, Validity validity) {
        this.purpose = purpose;
        this.validity = validity;
    }

    /** No further feature belongs here, since each part needs an argument of its own for one. */
    private static Validity textbook(ObjectiveKind... kinds) {
        return new Validity(Set.of(kinds), Set.of(SEVERAL_MACHINES, RELEASE_DATES, PINNED_START, SPLIT_PROOF));
    }

    /** The same goes for this list, of what the parts that take the {@code LineStep} allow for. */
    private static Validity anyRules(ObjectiveKind... kinds) {
        Set<ShopFeature> features = EnumSet.of(SETUPS, BLOCKING, NO_WAIT, PRECEDENCES, HARD_DEADLINES, BREAKS, LINES);
        features.addAll(textbook().features());
        return new Validity(Set.of(kinds), Set.copyOf(features));
    }

    private static Validity only(ObjectiveKind kind, ShopFeature... features) {
        return new Validity(Set.of(kind), Set.of(features));
    }

    /** The word that flags and outputs use, such as {@code slot-prices}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
