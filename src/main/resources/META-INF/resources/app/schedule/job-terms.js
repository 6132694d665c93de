// What a schedule's objective makes of a job. The server leaves out what the objective does not use.
import { moment, span } from '../calendar.js';
import { NONE, number } from '../format.js';

export const isLate = job => job.tardiness > 0;

/** Solid stands for a late job or the critical path, and for everything where there is neither. */
export const isSolid = (job, machine) => (job.critical ? job.critical.includes(machine) : job.due == null || isLate(job));

export function describe(job, calendar) {
  const { name, due, weight, tardiness, cost, ends, critical } = job;
  const end = `ends ${moment(ends.at(-1), calendar)}`;
  if (critical) return `Job ${name}: ${end}`;
  if (due == null) return `Job ${name}: ${end}, flow time ${span(cost, calendar)}`;
  const weighed = weight == null ? '' : ` × weight ${number(weight)} = ${number(cost)}`;
  return `Job ${name}: due ${moment(due, calendar)}, ${end}, ${isLate(job) ? `${span(tardiness, calendar)} late${weighed}` : 'on time'}`;
}

/** The figures beside each job, as [heading, class, job => text]. */
export function figureColumns({ jobs: [first], calendar }) {
  const end = ['Ends', calendar ? 'date' : '', job => moment(job.ends.at(-1), calendar)];
  if (first.critical) return [end];
  return [
    ...(calendar ? [end] : []),
    first.due == null
      ? ['Flow time', '', job => span(job.cost, calendar)]
      : ['Late by', 'lateness', job => (isLate(job) ? span(job.tardiness, calendar) : NONE)],
    ['Of cost', 'share', job => (job.cost > 0 ? `${job.sharePercent.toFixed(1)}%` : NONE)],
  ];
}

/** What the shades and marks mean, as [class, text]. */
export function keys({ jobs: [first] }) {
  if (first.critical) return [['late', 'critical path']];
  return first.due == null ? [] : [['late', 'late'], ['', 'on time'], ['due', 'due date']];
}
