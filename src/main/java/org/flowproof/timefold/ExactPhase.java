package org.flowproof.timefold;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import java.nio.file.Path;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flowproof.exact.ExactSolver;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.exact.engine.TunedEngine;
import org.flowproof.heuristic.Construction;
import org.flowproof.shop.BadInputException;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Exact branch and bound as a Timefold custom phase. A complete working solution is its incumbent. It ends at a proof
 * or at Timefold's termination, leaves a complete solution either way, and writes a {@link Proof}.
 *
 * <p>The setters are the phase's {@code customProperties}; all are optional on a {@link FlowShop}.
 *
 * @param <S> the planning solution
 */
public final class ExactPhase<S> implements PhaseCommand<S> {
    private ExactSolver solver = ExactMethods.named(ExactMethods.ENGINE);
    private @Nullable FlowShopAdapter<S, ?> adapter;
    private Function<SolveOptions, SolveOptions> settings = Function.identity();
    private int part;
    private int parts = 1;

    /** {@code exact} (the default), {@code paper}, {@code forward}, {@code backward} or {@code backward-X-Y}. */
    public void setMethod(String name) {
        solver = ExactMethods.named(name);
    }

    /** The class name of a {@link FlowShopAdapter}, which any solution class but {@link FlowShop} needs. */
    @SuppressWarnings("unchecked")
    public void setAdapter(String className) {
        try {
            adapter = (FlowShopAdapter<S, ?>)
                    Class.forName(className, true, Thread.currentThread().getContextClassLoader())
                            .asSubclass(FlowShopAdapter.class)
                            .getConstructor()
                            .newInstance();
        } catch (ReflectiveOperationException | ClassCastException fault) {
            throw new BadInputException(
                    "the adapter " + className + " must be a public class that implements FlowShopAdapter and has a"
                            + " public constructor without parameters: " + fault,
                    fault);
        }
    }

    /** All cores by default. */
    public void setThreads(int count) {
        add(options -> options.withThreads(count));
    }

    /** A size such as {@code 512m} or {@code 2g}; three quarters of the heap by default. */
    public void setMemory(String size) {
        long bytes = MemorySize.parse(size);
        add(options -> options.withMemoryBytes(bytes));
    }

    public void setSeed(long seed) {
        add(options -> options.withSeed(seed));
    }

    /** An ISO 8601 duration such as {@code PT30S}. It applies beside Timefold's termination. */
    public void setTimeLimit(String duration) {
        try {
            Duration limit = Duration.parse(duration);
            add(options -> options.withTimeLimit(limit));
        } catch (DateTimeParseException fault) {
            throw new BadInputException("the timeLimit '" + duration + "' is not a duration such as PT30S", fault);
        }
    }

    /** A file from which {@code exact} resumes and to which it saves. */
    public void setCheckpoint(String file) {
        add(options -> options.withCheckpoint(Path.of(file)));
    }

    /** Searches only part I of a proof that is split K ways, written {@code I/K}. The result is in {@link Proof#part}. */
    public void setPart(String share) {
        Matcher numbers = Pattern.compile("([1-9]\\d{0,8})/([1-9]\\d{0,8})").matcher(share);
        if (!numbers.matches() || Integer.parseInt(numbers.group(1)) > Integer.parseInt(numbers.group(2))) {
            throw new BadInputException("'" + share + "' is not a part; of four they are 1/4 to 4/4");
        }
        part = Integer.parseInt(numbers.group(1)) - 1;
        parts = Integer.parseInt(numbers.group(2));
    }

    private void add(UnaryOperator<SolveOptions> setting) {
        // Tried here, so that a bad value fails when the solver is built and not after an earlier phase has run.
        SolveOptions unused = setting.apply(SolveOptions.defaults());
        settings = settings.andThen(setting);
    }

    @Override
    public void changeWorkingSolution(ScoreDirector<S> director, BooleanSupplier terminated) {
        WorkingSequence<S, ?> working = new WorkingSequence<>(director, adapterFor(director.getWorkingSolution()));
        SolveOptions caller =
                director.getWorkingSolution() instanceof FlowShop shop ? shop.options() : SolveOptions.defaults();
        Proof proof = working.proof();
        proof.clear();
        Optional<Schedule> start = working.schedule();
        SolveOptions options = optionsFor(caller, start, terminated);

        Optional<String> mismatch =
                adapter == null ? Optional.empty() : ScoreAudit.findMismatch(working, options::stopRequested);
        if (mismatch.isPresent()) {
            working.assign(start.orElseGet(() -> Construction.edd(working.instance())));
        } else {
            long startNanos = System.nanoTime();
            PartOutcome outcome = search(working.instance(), options);
            Duration elapsed = Duration.ofNanos(System.nanoTime() - startNanos);
            mismatch = working.assignAndCompare(outcome.schedule());
            if (mismatch.isEmpty()) {
                proof.found(outcome, elapsed);
            }
        }
        mismatch.ifPresent(found -> refuse(proof, found));
        working.keepScoreSpeedAboveZero();
    }

    private PartOutcome search(Instance instance, SolveOptions options) {
        if (solver instanceof TunedEngine engine) {
            return engine.solvePart(instance, options, part, parts);
        }
        if (parts > 1) {
            throw new BadInputException("only the method exact can split a proof");
        }
        Outcome whole = solver.solve(instance, options);
        return new PartOutcome(0, 1, whole.schedule(), whole.lowerBound(), whole.stopReason(), whole.nodes());
    }

    @SuppressWarnings("unchecked")
    private FlowShopAdapter<S, ?> adapterFor(S solution) {
        if (adapter != null) {
            return adapter;
        }
        if (solution instanceof FlowShop) {
            return (FlowShopAdapter<S, ?>) new OwnModelAdapter();
        }
        throw new BadInputException("the exact phase needs the custom property 'adapter', naming a FlowShopAdapter for "
                + solution.getClass().getName());
    }

    private SolveOptions optionsFor(SolveOptions caller, Optional<Schedule> start, BooleanSupplier terminated) {
        SolveOptions options =
                settings.apply(caller).withStopRequest(new TerminationBridge(terminated, caller::stopRequested));
        return start.isEmpty()
                ? options
                : options.withIncumbents(() -> Stream.concat(start.stream(), caller.incumbent().stream())
                        .min(Comparator.comparingLong(Schedule::cost)));
    }

    private static void refuse(Proof proof, String mismatch) {
        proof.refuse(mismatch);
        System.getLogger(ExactPhase.class.getName())
                .log(
                        System.Logger.Level.WARNING,
                        "Flowproof claims no proof, since the score is not its objective: " + mismatch);
    }
}
