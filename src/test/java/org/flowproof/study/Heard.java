package org.flowproof.study;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.flowproof.shop.Instance;
import org.flowproof.study.model.StudyListener;

/** What a comparison told its listener. */
public class Heard implements StudyListener {
    public final List<String> notices = new CopyOnWriteArrayList<>();
    public final List<String> proofs = new CopyOnWriteArrayList<>();
    public final List<String> runs = new CopyOnWriteArrayList<>();

    @Override
    public void notice(String text) {
        notices.add(text);
    }

    @Override
    public void proofStarted(Instance instance) {
        proofs.add(instance.name());
    }

    @Override
    public void runStarted(Instance instance, String method, long seed) {
        runs.add(instance.name() + " " + method + " " + seed);
    }
}
