"""Starts in order of due date, and moves one job at a time to its best place until none helps."""
import json, sys

def cost(order):
    free, total = [0] * len(order[0]["times"]), 0
    for job in order:
        end = job.get("release", 0)
        for machine, time in enumerate(job["times"]):
            end = free[machine] = max(end, free[machine]) + time
        total += job["weight"] * max(0, end - job["due"])
    return total

jobs = json.load(open(sys.argv[1], encoding="utf-8"))["jobs"]
order, before = sorted(jobs, key=lambda job: job["due"]), None
while cost(order) != before:
    before = cost(order)
    for job in jobs:
        rest = [other for other in order if other is not job]
        order = min((rest[:at] + [job] + rest[at:] for at in range(len(jobs))), key=cost)
print(*(job["name"] for job in order))
