// One schedule: its cost and gap, a Gantt chart of the machines, and a row for each job.
import { h, refill } from '../dom.js';
import { number, percent } from '../format.js';
import { jobList } from './job-list.js';
import { machineChart } from './machine-chart.js';

const figure = (label, value, kind) => h('div', {}, h('dt', {}, label), h('dd', { class: kind }, value));

function figures({ objective, gapPercent, excess, referenceStatus, jobs }) {
  return [
    figure('Cost', number(objective), 'cost'),
    figure(referenceStatus === 'optimal' ? 'Gap to optimum' : 'Gap to best value',
      gapPercent == null ? `+${number(excess)}` : percent(gapPercent), 'gap'),
    figure('Late jobs', `${jobs.filter(({ tardiness }) => tardiness > 0).length} of ${jobs.length}`),
  ];
}

function describe({ name, due, weight, tardiness, cost, ends }) {
  const lateness = tardiness > 0 ? `${number(tardiness)} late × weight ${number(weight)} = ${number(cost)}` : 'on time';
  return `Job ${name}: due ${number(due)}, ends ${number(ends.at(-1))}, ${lateness}`;
}

/** With onReorder, which gets the job names in their new order, the jobs can be moved. */
export function schedulePanel(kind, heading, onPoint, onReorder) {
  let jobs = [];
  let axisEnd = 1;

  // The rows move at once; their figures follow with the server's answer.
  const move = onReorder && ((name, to) => {
    const from = jobs.findIndex(job => job.name === name);
    if (from === to || to < 0 || to >= jobs.length) return;
    jobs = jobs.toSpliced(from, 1).toSpliced(to, 0, jobs[from]);
    list.show(jobs, axisEnd);
    onReorder(jobs.map(job => job.name));
  });
  const chart = machineChart(onPoint, move);
  const list = jobList(onPoint, move, describe);
  const totals = h('dl', { class: 'totals', 'aria-live': onReorder ? 'polite' : null });
  const readout = h('p', { class: 'hint readout' });
  const element = h('div', { class: `card schedule ${kind}` },
    h('div', { class: 'schedule-head' }, heading), totals, chart.element, readout, list.element);

  return {
    element,
    scroller: chart.scroller,
    zoom: chart.zoom,
    dispose: chart.dispose,
    scrollWith(other) {
      chart.scroller.addEventListener('scroll', () => { other.scroller.scrollLeft = chart.scroller.scrollLeft; });
    },
    show(schedule, method, end) {
      jobs = schedule.jobs;
      axisEnd = end;
      element.dataset.method = method;
      element.style.setProperty('--method', flowproof.colour(method));
      refill(totals, figures(schedule));
      chart.show(schedule, method, end);
      list.show(jobs, end);
    },
    highlight(name) {
      const job = jobs.find(candidate => candidate.name === name);
      readout.textContent = job ? describe(job) : '';
      chart.highlight(name);
      list.highlight(name);
    },
  };
}
