package org.flowproof.timefold;

import ai.timefold.solver.core.api.score.Score;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.flowproof.timefold.FlowShopAdapter.ListVariable;

/** Reads and replaces the job order of Timefold's working solution, with the notifications that keep it sound. */
final class WorkingSequence<S, J> {
    private final SolverAccess<S> solver;
    private final FlowShopAdapter<S, J> adapter;
    private final Instance instance;
    private final List<J> jobs;
    private final ListVariable<J> variable;
    private final List<Integer> pinnedStart;
    private final IdentityHashMap<J, Integer> numbers = new IdentityHashMap<>();
    private final long startNanos = System.nanoTime();

    WorkingSequence(SolverAccess<S> solver, FlowShopAdapter<S, J> adapter) {
        this.solver = solver;
        this.adapter = adapter;
        S solution = solver.workingSolution();
        instance = adapter.instance(solution);
        jobs = List.copyOf(adapter.jobs(solution));
        variable = adapter.sequence(solution);
        jobs.forEach(job -> numbers.put(job, numbers.size()));
        if (jobs.size() != instance.jobCount() || numbers.size() != jobs.size()) {
            throw new IllegalStateException(adapter.getClass().getName() + " gives an instance of "
                    + instance.jobCount() + " jobs, but " + jobs.size() + " planning values, of which "
                    + numbers.size() + " are distinct");
        }
        pinnedStart = Arrays.stream(assigned())
                .limit(solver.pinnedCount(variable))
                .boxed()
                .toList();
    }

    Instance instance() {
        return instance;
    }

    List<Integer> pinnedStart() {
        return pinnedStart;
    }

    /** The order, if every job is in it. */
    Optional<Schedule> schedule() {
        int[] order = assigned();
        return order.length == jobs.size() ? Optional.of(Schedule.of(instance, order)) : Optional.empty();
    }

    int[] assigned() {
        return variable.values().stream().mapToInt(this::numberOf).toArray();
    }

    private int numberOf(J job) {
        Integer known = numbers.get(job);
        int number = known == null ? jobs.indexOf(job) : known;
        if (number < 0) {
            throw new IllegalStateException("the list variable " + variable.name() + " holds " + job
                    + ", which is not among the jobs that " + adapter.getClass().getName() + " gives");
        }
        return number;
    }

    /** The schedule must keep the pinned start. */
    void assign(Schedule schedule) {
        boolean[] wasAssigned = new boolean[jobs.size()];
        Arrays.stream(assigned()).forEach(job -> wasAssigned[job] = true);
        int[] order = schedule.order();
        List<J> added = Arrays.stream(order)
                .filter(job -> !wasAssigned[job])
                .mapToObj(jobs::get)
                .toList();

        int from = pinnedStart.size();
        if (from < order.length) {
            solver.replace(
                    variable,
                    from,
                    Arrays.stream(order).skip(from).mapToObj(jobs::get).toList(),
                    added);
        }
    }

    /** Assigns a schedule, and describes the difference if the solution's own score is not its cost. */
    Optional<String> assignAndCompare(Schedule schedule) {
        assign(schedule);
        Score<?> score = solver.calculateScore();
        return adapter.agrees(score, schedule.cost())
                ? Optional.empty()
                : Optional.of("the order " + schedule.names() + " has the score " + score + ", but its "
                        + instance.objective().title() + " is " + schedule.cost());
    }

    /** The score of a solution that leaves jobs out, if Timefold may return such a one. */
    Optional<Score<?>> scoreWithoutSomeJobs() {
        return schedule().isEmpty() && solver.allowsUnassignedValues(variable)
                ? Optional.of(score())
                : Optional.empty();
    }

    Score<?> score() {
        return solver.calculateScore();
    }

    /**
     * Calculates the score once for each second since this was made. Timefold's benchmark report rounds a lower speed
     * to 0, divides by it and crashes, and a long search in a custom phase would cause just that.
     */
    void keepScoreSpeedAboveZero() {
        for (long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startNanos); seconds >= 0; seconds--) {
            solver.calculateScore();
        }
    }
}
