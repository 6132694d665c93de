package org.flowproof.study.store;

import java.util.Arrays;
import java.util.List;
import org.flowproof.shop.Instance;
import org.flowproof.shop.Job;
import org.flowproof.shop.Units;

/** A study's own copy of an instance, in scaled integers, so that it never depends on the file it was read from. */
public record StoredInstance(
        String name, int timeDecimals, int weightDecimals, List<String> machines, List<StoredJob> jobs) {

    record StoredJob(String name, List<Long> times, long due, long weight, long release) {
        static StoredJob of(Job job) {
            List<Long> times = Arrays.stream(job.times()).boxed().toList();
            return new StoredJob(job.name(), times, job.due(), job.weight(), job.release());
        }

        Job decode() {
            return new Job(name, times.stream().mapToLong(Long::longValue).toArray(), due, weight, release);
        }
    }

    public static StoredInstance of(Instance instance) {
        return new StoredInstance(
                instance.name(),
                instance.units().timeDecimals(),
                instance.units().weightDecimals(),
                instance.machineNames(),
                instance.jobs().stream().map(StoredJob::of).toList());
    }

    public String id() {
        return RecordFiles.checksum(this).substring(0, 24);
    }

    Instance decode(String expectedId) {
        if (!id().equals(expectedId)) {
            throw new IllegalArgumentException("it holds another instance");
        }
        List<Job> decoded = jobs.stream().map(StoredJob::decode).toList();
        return new Instance(name, decoded, machines, new Units(timeDecimals, weightDecimals));
    }
}
