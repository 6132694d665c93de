package org.flowproof.report;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flowproof.report.page.Page;
import org.flowproof.report.page.Table;
import org.flowproof.study.Environment;
import org.flowproof.study.Method;
import org.flowproof.study.Study;

/** Puts index.html together. */
final class IndexPage {
    private IndexPage() {}

    static void write(Study study, Findings findings, boolean hasTimefoldReport, Path file) {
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
        List<String> methods = study.methods().stream().map(Method::name).toList();
        new Page(IndexPage.class, "index.ftlh", "Flowproof: " + String.join(", ", methods) + " against the optimum")
                .style("report.css")
                .script("scales.js")
                .script("figures.js")
                .script("heat-map.js")
                .script("report.js")
                .data(Map.of(
                        "methods",
                        methods,
                        "groups",
                        groups.stream().map(Charts::of).toList()))
                .write(file, model);
    }

    private static Table settings(Study study) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                "Started", study.created().truncatedTo(ChronoUnit.SECONDS).toString()));
        study.methods().forEach(method -> rows.add(List.of("Method " + method.name(), method.description())));
        rows.add(List.of("Seeds", seeds(study.seeds())));
        rows.add(List.of("Limit of a run", study.budget().toString()));
        String limit = BigDecimal.valueOf(study.exactTimeLimit().toMillis(), 3)
                .stripTrailingZeros()
                .toPlainString();
        rows.add(List.of("Proofs", "method " + study.exactMethod() + ", at most " + limit + "s each"));
        study.environments().stream()
                .map(IndexPage::versions)
                .distinct()
                .forEach(text -> rows.add(List.of("Versions", text)));
        study.environments().stream()
                .map(IndexPage::machine)
                .distinct()
                .forEach(text -> rows.add(List.of("Machine", text)));
        return new Table("settings", "Settings, versions and machines", List.of("Item", "Value"), rows, 2);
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
        return String.join(", ", used.cpu(), Words.count(used.cores(), "core"), heap, used.os());
    }
}
