package org.flowproof.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.flowproof.reproduce.Sample.SampleRun;

/** The paper's own tables as if we had measured them, as two equal instances a class. */
final class PrintedResults {
    private PrintedResults() {}

    static List<SampleRun> runs() {
        List<SampleRun> runs = new ArrayList<>();
        for (PaperFigure figure : PaperFigure.ALL) {
            if (figure.equals(PaperFigure.of(figure.cell(), figure.method()))) {
                SampleRun run = new SampleRun(figure.cell(), 0, figure.method(), 0, figure.nodes(), figure.seconds());
                runs.addAll(List.of(run, run));
            }
        }
        return runs;
    }

    static Results changed(UnaryOperator<SampleRun> change) {
        return new Results(runs().stream().map(change).toList());
    }

    static SampleRun scaled(SampleRun run, String method, double factor) {
        return new SampleRun(
                run.cell(), 0, method, 0, Math.round((double) run.nodes() * factor), run.seconds() * factor);
    }
}
