package org.flowproof.report.index;

import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowproof.report.figures.Findings;
import org.flowproof.report.figures.Group;
import org.flowproof.report.figures.Listings;
import org.flowproof.report.figures.NumberText;
import org.flowproof.report.figures.Statistics;
import org.flowproof.report.page.Page;
import org.flowproof.report.page.ReportTable;
import org.flowproof.study.Study;
import org.flowproof.study.model.Environment;
import org.flowproof.study.model.RunLimit;

/** Puts index.html together. */
public final class IndexPage {
    private IndexPage() {}

    public static void write(Study study, Findings findings, boolean hasTimefoldReport, Path file) {
        List<Group> groups = findings.groups();
        Listings listings = findings.listings;
        Map<String, Object> model = new HashMap<>();
        model.put("headline", groups.isEmpty() ? "No run has ended yet" : Headline.of(groups.get(0)));
        model.put("scope", findings.scope());
        model.put("budget", study.budget().toString());
        model.put("unfinished", findings.unfinished());
        model.put("groups", groups.stream().map(GroupSection::of).toList());
        model.put("gaps", listings.gaps());
        model.put("ranges", listings.ranges());
        model.put("proofs", listings.proofs());
        model.put("records", listings.records());
        model.put("runs", listings.runs());
        model.put("failures", listings.failures());
        model.put("stopReasons", listings.stopReasons());
        model.put("settings", settings(study));
        model.put("commands", study.commands());
        model.put("resamples", Statistics.RESAMPLES);
        model.put("hasTimefoldReport", hasTimefoldReport);
        List<String> methods = study.methodNames();
        List<Charts> charts = groups.stream().map(Charts::of).toList();
        new Page(IndexPage.class, "index.ftlh", "Flowproof: " + String.join(", ", methods) + " against the optimum")
                .style("report.css")
                .script("scales.js")
                .script("figures.js")
                .script("heat-map.js")
                .script("report.js")
                .data(Map.of("methods", methods, "groups", charts))
                .write(file, model);
    }

    private static ReportTable settings(Study study) {
        Set<List<String>> rows = new LinkedHashSet<>();
        rows.add(List.of(
                "Started", study.created().truncatedTo(ChronoUnit.SECONDS).toString()));
        study.methods().forEach(method -> rows.add(List.of("Method " + method.name(), method.description())));
        rows.add(List.of("Seeds", seeds(study.seeds())));
        rows.add(List.of("Limit of a run", study.budget().toString()));
        String limit = RunLimit.text(study.exactTimeLimit());
        rows.add(List.of("Proofs", "method " + study.exactMethod() + ", at most " + limit + " each"));
        for (Environment used : study.environments()) {
            rows.add(List.of("Versions", versions(used)));
            rows.add(List.of("Machine", machine(used)));
        }
        return new ReportTable(
                "settings", "Settings, versions and machines", List.of("Item", "Value"), List.copyOf(rows), 2);
    }

    private static String seeds(List<Long> seeds) {
        boolean consecutive = IntStream.range(1, seeds.size()).allMatch(i -> seeds.get(i) == seeds.get(i - 1) + 1);
        return consecutive && seeds.size() > 5
                ? seeds.get(0) + " to " + seeds.get(seeds.size() - 1)
                : seeds.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static String versions(Environment used) {
        return "Flowproof " + used.flowproof() + ", Timefold Solver " + used.timefold() + ", Java " + used.java();
    }

    private static String machine(Environment used) {
        String heap = String.format(Locale.ROOT, "%.1f GiB heap", used.heapBytes() / (double) (1 << 30));
        return String.join(", ", used.cpu(), NumberText.count(used.cores(), "core"), heap, used.os());
    }
}
