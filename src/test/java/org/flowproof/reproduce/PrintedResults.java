package org.flowproof.reproduce;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.flowproof.reproduce.Trial.Run;

/** The paper's own tables as if we had measured them, as two equal instances a class. */
final class PrintedResults {
    private PrintedResults() {}

    static List<Run> runs() {
        List<Run> runs = new ArrayList<>();
        for (PaperFigure figure : PaperFigure.ALL) {
            if (figure.equals(PaperFigure.of(figure.cell(), figure.method()))) {
                Run run = new Run(figure.cell(), 0, figure.method(), 0, figure.nodes(), figure.seconds());
                runs.addAll(List.of(run, run));
            }
        }
        return runs;
    }

    static Results changed(UnaryOperator<Run> change) {
        return new Results(runs().stream().map(change).toList());
    }

    static Run scaled(Run run, String method, double factor) {
        return new Run(run.cell(), 0, method, 0, Math.round((double) run.nodes() * factor), run.seconds() * factor);
    }
}
