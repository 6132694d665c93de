package org.flowproof.study.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flowproof.exact.Outcome;
import org.flowproof.exact.PartOutcome;
import org.flowproof.exact.SolveOptions;
import org.flowproof.shop.Instance;
import org.flowproof.shop.ProblemIdentity;
import org.flowproof.shop.Schedule;
import org.flowproof.study.model.BelowBoundException;
import org.flowproof.study.model.ProofRecord;
import org.flowproof.study.model.TracePoint;

/** One instance's proof in a study: the whole, the parts of a split, their checkpoints and shared incumbents. */
public final class ProofFiles {

    private final Path folder;
    private final Instance instance;
    private final String problem;
    private final RecordFiles files;
    private final Unit whole;
    private final int parts;
    private final Duration limit;
    private int splitVersion;

    ProofFiles(Path folder, Instance instance, Manifest.StudyLimits limits, RecordFiles files) {
        this.folder = folder;
        this.instance = instance;
        this.files = files;
        // The folder is one instance's, which fixes the units.
        problem = ProblemIdentity.of(instance).unscaled().key();
        whole = Unit.proof(instance.name(), 0, 1);
        parts = limits.proofParts();
        limit = limits.exactTime();
    }

    /** A split that was begun under an earlier version goes on under it. */
    public int splitVersion() {
        if (splitVersion == 0) {
            List<String> names = RecordFiles.list(folder).stream()
                    .map(file -> String.valueOf(file.getFileName()))
                    .toList();
            splitVersion = IntStream.range(1, SolveOptions.NEWEST_SPLIT_VERSION)
                    .filter(old -> names.stream().anyMatch(name -> name.contains("-of-" + parts + "-v" + old + ".")))
                    .findFirst()
                    .orElse(SolveOptions.NEWEST_SPLIT_VERSION);
        }
        return splitVersion;
    }

    /** Parts add up to a proof only if all were cut the same way, so the way is in their name. */
    private String nameOf(Unit unit) {
        return unit.parts() == 1
                ? "whole"
                : "part-" + (unit.part() + 1) + "-of-" + unit.parts() + "-v" + splitVersion();
    }

    public Optional<ProofRecord> read(Unit unit) {
        String name = nameOf(unit);
        return files.read(
                folder.resolve(name + ".json"),
                StoredProof.class,
                stored -> stored.decode(problem + "/" + name, instance));
    }

    public void write(Unit unit, ProofRecord search) {
        String name = nameOf(unit);
        files.write(folder.resolve(name + ".json"), StoredProof.of(problem + "/" + name, search));
    }

    public Optional<ProofRecord> whole() {
        return read(whole);
    }

    /** All that is known. The parts of a split add to it only once each has closed or used up its time. */
    public Optional<ProofRecord> known() {
        Optional<ProofRecord> stored = whole();
        if (parts == 1 || stored.filter(this::settlesAllParts).isPresent()) {
            return stored;
        }
        return sumOfParts().map(sum -> stored.map(sum::bestOf).orElse(sum)).or(() -> stored);
    }

    /** A schedule that contradicts the bound is a hard error, and nothing is stored. */
    public void writeWhole(ProofRecord search) {
        if (search.isRefutedBy(search.rated())) {
            throw new BelowBoundException("exact search", search.rated(), search);
        }
        write(whole, search);
    }

    public boolean isDone(Unit unit) {
        return whole().filter(this::settlesAllParts).isPresent()
                || read(unit).filter(search -> search.settles(limit)).isPresent();
    }

    private boolean settlesAllParts(ProofRecord search) {
        return search.settles(limit.multipliedBy(parts));
    }

    private Optional<ProofRecord> sumOfParts() {
        List<PartOutcome> outcomes = new ArrayList<>();
        double seconds = 0;
        // The last part tends to end last, so an unfinished split is seen at once.
        for (int part = parts - 1; part >= 0; part--) {
            ProofRecord one = read(Unit.proof(instance.name(), part, parts)).orElse(null);
            if (one == null || !one.settles(limit)) {
                return Optional.empty();
            }
            outcomes.add(new PartOutcome(part, parts, one.schedule(), one.bound(), one.stopReason(), one.nodes()));
            seconds += one.seconds();
        }
        Outcome sum = PartOutcome.combine(outcomes);
        return Optional.of(new ProofRecord(
                sum.schedule(),
                sum.lowerBound(),
                sum.stopReason(),
                sum.nodes(),
                seconds,
                limit.multipliedBy(parts),
                false,
                List.of(new TracePoint(seconds, sum.schedule().cost())),
                List.of(new TracePoint(seconds, sum.lowerBound()))));
    }

    /** Each incumbent is a file named by its cost, so parts can share them without a lock. It keeps the rules. */
    public void share(Schedule incumbent) {
        String name = String.format(Locale.ROOT, "%019d.json", incumbent.cost());
        files.write(folder.resolve("incumbents").resolve(name), StoredSchedule.of(incumbent));
    }

    public Optional<Schedule> bestIncumbent() {
        Optional<Schedule> shared = RecordFiles.list(folder.resolve("incumbents")).stream()
                .flatMap(file -> files.read(file, StoredSchedule.class, stored -> stored.decode(instance)).stream())
                .findFirst();
        return Stream.concat(shared.stream(), whole().map(ProofRecord::schedule).stream())
                .min(Comparator.comparingLong(Schedule::cost));
    }

    /** Where the engine saves this unit's search. The folder is there on return; the file may not be. */
    public Path checkpoint(Unit unit) {
        try {
            return Files.createDirectories(folder).resolve(nameOf(unit) + ".checkpoint");
        } catch (IOException fault) {
            throw RecordFiles.cannotWrite(folder, fault);
        }
    }

    public void dropCheckpoint(Unit unit) {
        // Drafts that a crash left behind hold the name too.
        String name = nameOf(unit) + ".checkpoint";
        RecordFiles.list(folder).stream()
                .filter(file -> String.valueOf(file.getFileName()).contains(name))
                .forEach(RecordFiles::delete);
    }
}
