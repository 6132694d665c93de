package org.flowproof.exact.engine.tardiness.bound;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flowproof.exact.engine.shared.FlatShop;
import org.flowproof.exact.engine.shared.JobSets;
import org.flowproof.shop.Branchless;

/**
 * Which jobs need not be the last of a set, on one machine without release dates. There a set ends at the same time in
 * any order, so it is enough that one cheapest order of each set survives.
 *
 * <p>The rules agree with each other. If jobs can be last at no cost, the one that ranks highest is. Otherwise take, of
 * the cheapest orders, one whose last job is the longest, and of those the highest in number: neither rule strikes it
 * out. Pinned jobs only delay the others: the rules never move one, and hold wherever the others start.
 */
public final class OneMachineRules {
    private final FlatShop shop;
    private final int words;
    private final long[] pinned;
    private final int[] rank;

    /** By job: what it costs as the first. */
    private final long[] alone;

    /** Ranks jobs by number. All regions of a divided proof must keep the same optimum, whichever release took them. */
    public OneMachineRules(FlatShop shop, List<Integer> pinnedStart) {
        this(shop, pinnedStart, IntStream.range(0, shop.jobs).toArray());
    }

    /** Ranks jobs by due date, which leaves far fewer neighbours. Only for a search of all schedules at once. */
    public static OneMachineRules byDueDate(FlatShop shop) {
        int[] jobs = IntStream.range(0, shop.jobs)
                .boxed()
                .sorted(Comparator.comparingLong(job -> shop.weight[job] == 0 ? Long.MAX_VALUE : shop.due[job]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] rank = new int[shop.jobs];
        IntStream.range(0, shop.jobs).forEach(place -> rank[jobs[place]] = place);
        return new OneMachineRules(shop, List.of(), rank);
    }

    private OneMachineRules(FlatShop shop, List<Integer> pinnedStart, int[] rank) {
        this.shop = shop;
        this.rank = rank;

        alone = IntStream.range(0, shop.jobs)
                .mapToLong(job -> shop.cost(job, shop.time[job]))
                .toArray();
        words = JobSets.words(shop.jobs);
        pinned = new long[words];
        for (int job : pinnedStart) {
            JobSets.add(pinned, 0, job);
        }
    }

    public static boolean applyTo(FlatShop shop) {
        return shop.machines == 1 && !shop.hasReleases;
    }

    /** Whether two jobs that end at {@code end} can be neighbours in the one cheapest order that the rules keep. */
    public boolean mayBeNeighbours(int first, int last, long end) {
        long firstAtEnd = shop.cost(first, end);
        long lastAtEnd = shop.cost(last, end);
        if (firstAtEnd == 0 || lastAtEnd == 0) {
            return lastAtEnd == 0 && (firstAtEnd > 0 || rank[last] > rank[first]);
        }
        long kept = shop.cost(first, end - shop.time[last]) + lastAtEnd;
        long swapped = shop.cost(last, end - shop.time[first]) + firstAtEnd;
        return kept == swapped ? isLonger(last, first) : kept < swapped;
    }

    private boolean isLonger(int job, int other) {
        return shop.time[job] == shop.time[other] ? job > other : shop.time[job] > shop.time[other];
    }

    /** Removes such jobs from {@code lastJobs[at..]}, for the set at {@code sets[at..]}. */
    public void strikeOut(long[] sets, int at, long[] lastJobs) {
        if (JobSets.size(lastJobs, at, shop.jobs) == 0) {
            return;
        }
        long end = loadOf(sets, at);
        int[] rivals = new int[JobSets.size(sets, at, shop.jobs)];
        int count = findRivals(sets, at, end, dearest(lastJobs, at, end), rivals);
        // Moving a job to the end delays no other job, so one that costs nothing there may as well be last.
        int free = -1;
        for (int i = 0; i < count; i++) {
            free = shop.cost(rivals[i], end) == 0 && (free < 0 || rank[rivals[i]] > rank[free]) ? rivals[i] : free;
        }
        for (int i = 0; i < count; i++) {
            int job = rivals[i];
            if (JobSets.contains(lastJobs, at, job) && (free >= 0 ? job != free : isBeaten(job, rivals, count, end))) {
                JobSets.remove(lastJobs, at, job);
            }
        }
    }

    private long loadOf(long[] sets, int at) {
        long load = 0;
        for (int word = 0; word < words; word++) {
            for (long left = sets[at + word]; left != 0; left &= left - 1) {
                load += shop.time[word * JobSets.BITS + Long.numberOfTrailingZeros(left)];
            }
        }
        return load;
    }

    private long dearest(long[] lastJobs, int at, long end) {
        long most = 0;
        for (int word = 0; word < words; word++) {
            for (long left = lastJobs[at + word]; left != 0; left &= left - 1) {
                most = Branchless.max(most, shop.cost(word * JobSets.BITS + Long.numberOfTrailingZeros(left), end));
            }
        }
        return most;
    }

    /** Lists the set's jobs that are not pinned and could beat a last job which costs so much, and returns their number. */
    private int findRivals(long[] sets, int at, long end, long dearest, int[] rivals) {
        int count = 0;
        for (int word = 0; word < words; word++) {
            for (long left = sets[at + word] & ~pinned[word]; left != 0; left &= left - 1) {
                int job = word * JobSets.BITS + Long.numberOfTrailingZeros(left);
                rivals[count] = job;
                count += (int) ((shop.cost(job, end) - alone[job] - dearest - 1) >>> 63);
            }
        }
        return count;
    }

    /**
     * Moving another job to the end costs it at most its whole cost there, and lets the last job end earlier. Nor can a swap pay
     * unless it does so at the start, where the other job loses all that but what it costs alone.
     */
    private boolean isBeaten(int last, int[] rivals, int count, long end) {
        long own = shop.cost(last, end);
        for (int i = 0; i < count; i++) {
            int other = rivals[i];
            long atEnd = shop.cost(other, end);
            long gain = Branchless.min(own, shop.weight[last] * shop.time[other]);
            if (other != last && (atEnd < gain || (atEnd <= own + alone[other] && isAsGoodSwapped(other, last, end)))) {
                return true;
            }
        }
        return false;
    }

    /**
     * Swapping the last job with a longer one delays nobody between them. It pays wherever that one starts if it does
     * at the earliest and latest start and where either job would turn late: between those the gain is linear.
     */
    private boolean isAsGoodSwapped(int other, int last, long end) {
        if (!isLonger(other, last)) {
            return false;
        }
        long latest = end - shop.time[last] - shop.time[other];
        long turn = Math.max(0, Math.min(latest, shop.due[last] - shop.time[last]));
        long otherTurn = Math.max(0, Math.min(latest, shop.due[other] - shop.time[other]));
        return swapPays(other, last, latest, end)
                && swapPays(other, last, 0, end)
                && swapPays(other, last, turn, end)
                && swapPays(other, last, otherTurn, end);
    }

    private boolean swapPays(int other, int last, long start, long end) {
        return shop.cost(last, start + shop.time[last]) + shop.cost(other, end)
                <= shop.cost(other, start + shop.time[other]) + shop.cost(last, end);
    }
}
