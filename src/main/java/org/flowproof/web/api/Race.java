package org.flowproof.web.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.flowproof.exact.StopReason;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.flowproof.study.InstanceResult;
import org.flowproof.study.Method;
import org.flowproof.study.Reference;
import org.flowproof.study.Run;
import org.flowproof.study.Study;
import org.flowproof.study.TracePoint;
import org.flowproof.web.api.LiveComparison.RunKey;
import org.jspecify.annotations.Nullable;

/** One instance of a comparison: its stored records, overlaid with what is still running. */
final class Race {
    private final Study study;
    private final InstanceResult stored;
    private final Map<RunKey, LiveRun.Snapshot> running;
    private final boolean moreToCome;
    private final Standing proof;
    private final List<TracePoint> bounds;
    private final List<Standing> runs = new ArrayList<>();

    private record Standing(
            String method,
            @Nullable Long seed,
            State state,
            @Nullable String stopReason,
            String detail,
            Optional<Schedule> schedule,
            double seconds,
            long work,
            List<TracePoint> trace) {}

    Race(Study study, InstanceResult stored, Map<RunKey, LiveRun.Snapshot> running, boolean moreToCome) {
        this.study = study;
        this.stored = stored;
        this.running = running;
        this.moreToCome = moreToCome;
        LiveRun.Snapshot liveProof = isProofDone(stored)
                ? null
                : running.get(RunKey.ofProof(instance().name()));
        proof = liveProof != null ? live(study.exactMethod(), null, liveProof) : storedProof();
        bounds = liveProof != null
                ? liveProof.bounds()
                : stored.proof().map(it -> it.bounds()).orElse(List.of());
        for (Method method : study.methods()) {
            study.seeds().forEach(seed -> runs.add(standing(method.name(), seed)));
        }
    }

    static boolean isProofDone(InstanceResult result) {
        return result.proof()
                .filter(it -> it.outcome().stopReason() != StopReason.INTERRUPTED)
                .isPresent();
    }

    static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    Instance instance() {
        return stored.instance();
    }

    /** The study's own reference, tightened by the running methods. It alone says what is optimal. */
    Reference reference() {
        Reference base = stored.reference();
        Schedule best = Stream.concat(Stream.of(base.best()), schedules())
                .min(Comparator.comparingLong(Schedule::cost))
                .orElseThrow();
        long lowerBound = bounds.stream().mapToLong(TracePoint::value).reduce(base.lowerBound(), Math::max);
        return new Reference(Math.min(base.value(), best.cost()), lowerBound, best, base.tableValue());
    }

    RaceView view() {
        Reference reference = reference();
        return new RaceView(
                study.instanceNames().indexOf(instance().name()) + 1,
                Preview.InstanceFacts.of(instance()),
                schedules().findAny().isEmpty()
                        ? null
                        : new RaceView.Best(
                                instance().units().cost(reference.value()),
                                reference.status(),
                                reference.best().names()),
                instance().units().cost(reference.lowerBound()),
                points(bounds),
                lane(proof, reference),
                runs.stream().map(run -> lane(run, reference)).toList());
    }

    private Stream<Schedule> schedules() {
        return Stream.concat(Stream.of(proof), runs.stream()).flatMap(standing -> standing.schedule().stream());
    }

    private Standing storedProof() {
        return stored.proof()
                .map(it -> new Standing(
                        study.exactMethod(),
                        null,
                        isProofDone(stored) ? State.FINISHED : State.UNFINISHED,
                        it.outcome().stopReason().label(),
                        it.reused() ? "reused from an earlier comparison" : "",
                        Optional.of(it.outcome().schedule()),
                        it.seconds(),
                        it.outcome().nodes(),
                        it.incumbents()))
                .orElseGet(() -> notStarted(study.exactMethod(), null));
    }

    private Standing standing(String method, long seed) {
        return find(stored.runs(), method, seed)
                .map(run -> ended(run, run.isFailed() ? State.FAILED : State.FINISHED))
                .or(() -> Optional.ofNullable(running.get(new RunKey(instance().name(), method, seed)))
                        .map(snapshot -> live(method, seed, snapshot)))
                .or(() -> find(stored.interrupted(), method, seed).map(run -> ended(run, State.UNFINISHED)))
                .orElseGet(() -> notStarted(method, seed));
    }

    private static Optional<Run> find(List<Run> among, String method, long seed) {
        return among.stream()
                .filter(run -> run.seed() == seed && run.method().equals(method))
                .findFirst();
    }

    private static Standing ended(Run run, State state) {
        return new Standing(
                run.method(),
                run.seed(),
                state,
                run.stopReason(),
                run.detail(),
                run.schedule(),
                run.seconds(),
                run.moves(),
                run.trace());
    }

    private static Standing live(String method, @Nullable Long seed, LiveRun.Snapshot now) {
        return new Standing(method, seed, State.RUNNING, null, "", now.best(), now.seconds(), 0, now.costs());
    }

    private Standing notStarted(String method, @Nullable Long seed) {
        State state = moreToCome ? State.QUEUED : State.UNFINISHED;
        return new Standing(method, seed, state, null, "", Optional.empty(), 0, 0, List.of());
    }

    private RaceView.Lane lane(Standing standing, Reference reference) {
        Optional<Long> cost = standing.schedule().map(Schedule::cost);
        return new RaceView.Lane(
                standing.method(),
                standing.seed(),
                standing.state(),
                standing.stopReason(),
                standing.detail(),
                cost.map(instance().units()::cost).orElse(null),
                cost.map(value -> orNull(reference.gapPercent(value))).orElse(null),
                standing.seconds(),
                standing.work(),
                points(standing.trace()),
                standing.schedule().map(Schedule::names).orElse(List.of()));
    }

    private List<RaceView.Point> points(List<TracePoint> trace) {
        return LiveRun.thin(trace).stream()
                .map(point ->
                        new RaceView.Point(point.seconds(), instance().units().cost(point.value())))
                .toList();
    }
}
