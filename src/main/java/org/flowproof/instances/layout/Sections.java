package org.flowproof.instances.layout;

import java.util.stream.IntStream;
import org.flowproof.instances.layout.Numbers.Caption;
import org.flowproof.instances.parse.Draft;
import org.flowproof.instances.parse.Messages;
import org.flowproof.instances.parse.Role;
import org.flowproof.instances.words.Label;
import org.flowproof.instances.words.Vocabulary;

/** What may follow an instance under a caption: its due dates, weights or release dates, or somebody's answer. */
final class Sections {

    private final Numbers numbers;
    private final Draft draft;
    private final int jobs;

    Sections(Numbers numbers, Draft draft) {
        this.numbers = numbers;
        this.draft = draft;
        jobs = draft.jobCount();
    }

    /** Returns the position after the section, or -1 if the caption starts none. The next caption is at {@code end}. */
    int take(Caption caption, int end) {
        Label label = Label.of(caption.text());
        Role role = label.role();
        int start = caption.position();
        if (label.isBlank() && start == end) {
            return start;
        }
        if (role != null && role.isJobData()) {
            return jobData(caption, role, end);
        }
        int after = answer(label, start, end);
        String notice = "the answers that follow an instance in the file were passed over";
        if (after >= 0 && !draft.notices.contains(notice)) {
            draft.notices.add(notice);
        }
        return after;
    }

    private int jobData(Caption caption, Role role, int end) {
        int start = caption.position();
        boolean indexed = end - start == 2 * jobs
                && numbers.whole(start) <= 1
                && IntStream.range(0, jobs)
                        .allMatch(job -> numbers.width(start + 2 * job) == 2
                                && numbers.whole(start + 2 * job) == numbers.whole(start) + job);
        boolean beforeNext = end - start > jobs
                && numbers.width(start + jobs) == 2
                && (numbers.width(start) == jobs
                        || IntStream.range(0, jobs).allMatch(job -> numbers.width(start + job) == 1));
        if (caption.text().length() == 1 && end - start != jobs) {
            // A lone letter may as well be the next instance's name.
            return -1;
        }
        if (end - start != jobs && !indexed && !beforeNext) {
            throw numbers.fault(
                    caption,
                    "expected " + jobs + " " + role.content() + " after " + Messages.quote(caption.text())
                            + ", one for each job, but found " + (end - start));
        }
        if (!draft.list(role).isEmpty()) {
            throw numbers.fault(caption, "the instance has its " + role.content() + " already");
        }
        for (int job = 0; job < jobs; job++) {
            int position = indexed ? start + 2 * job + 1 : start + job;
            draft.list(role)
                    .add(
                            role == Role.DUE
                                    ? numbers.get(position)
                                    : numbers.notNegative(position, role == Role.WEIGHT ? "weight" : "release date"));
        }
        draft.description.add(role.content() + " after " + Messages.quote(caption.text()));
        return indexed ? end : start + jobs;
    }

    /** A value and an order of the jobs are an answer under any caption. One of the two needs a word such as Optimum. */
    private int answer(Label label, int start, int end) {
        int order = start < end && numbers.width(start) == 1 && jobs > 1 ? start + 1 : start;
        boolean ordered =
                order + jobs <= end && numbers.isPermutation(order, jobs) && numbers.width(order + jobs - 1) == 1;
        if (!label.is(Vocabulary.ANSWER)) {
            return ordered && order > start && order + jobs == end ? end : -1;
        }
        if (ordered) {
            return order + jobs + 1 == end ? end : order + jobs;
        }
        return end - start <= 1 ? end : -1;
    }
}
