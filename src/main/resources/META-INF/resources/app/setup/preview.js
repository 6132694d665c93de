// How a source was read: its size, its due date factors, the paper's direction and its first jobs.
import { moment } from '../calendar.js';
import { h, table } from '../dom.js';
import { capitalised, instanceName, number } from '../format.js';
import { inPlainWords } from './read-options.js';

const factor = value => value.toFixed(2);

const fact = (label, value, meaning) => h('div', { title: meaning }, h('dt', {}, label), h('dd', {}, value));

function oneInstance({ instances: [instance], machines, jobs }, folded) {
  const released = jobs.some(({ release }) => release !== 0);
  const columns = [
    ['Job', '', job => job.name],
    ...(jobs[0].due == null ? [] : [['Due', 'num', job => moment(job.due, instance.calendar)]]),
    ...(jobs[0].weight == null ? [] : [['Weight', 'num', job => number(job.weight)]]),
    ...(released ? [['Release', 'num', job => moment(job.release, instance.calendar)]] : []),
    ...machines.map((name, index) => [name, 'num muted', job => number(job.times[index])]),
  ];
  const cut = jobs.length < instance.jobs || machines.length < instance.machines;
  const rows = [
    h('div', { class: 'scroll', tabindex: 0 }, table(columns, jobs)),
    cut && h('p', { class: 'hint' }, `Shown: the first ${jobs.length} jobs on ${machines.length} machines.`),
  ];
  return [
    h('dl', { class: 'facts' },
      fact('Jobs', number(instance.jobs)),
      fact('Machines', number(instance.machines)),
      instance.tf != null && [
        fact('TF', factor(instance.tf), 'Tardiness factor: near 0 few jobs are late, near 1 all are'),
        fact('RDD', factor(instance.rdd), 'Relative range of due dates'),
        fact('Paper’s direction', capitalised(instance.direction), 'The search direction that the paper recommends'),
      ]),
    folded ? h('details', {}, h('summary', {}, 'The jobs as they were read'), rows) : rows,
  ];
}

const severalInstances = ({ instances }) => h('div', { class: 'scroll', tabindex: 0 }, table([
  ['Instance', '', instanceName],
  ['Jobs', 'num', ({ jobs }) => number(jobs)],
  ['Machines', 'num', ({ machines }) => number(machines)],
  ...(instances[0].tf == null ? [] : [
    ['TF', 'num', ({ tf }) => factor(tf)],
    ['RDD', 'num', ({ rdd }) => factor(rdd)],
    ['Paper’s direction', '', ({ direction }) => capitalised(direction)],
  ]),
], instances));

/** The jobs are folded away where the page shows the file's own table. */
export function preview(read, folded) {
  const lines = h('ul', { class: 'read-report' }, read.report.map(line => h('li', {}, inPlainWords(line))));
  return read.instances.length === 1
    ? [oneInstance(read, folded), lines]
    : [severalInstances(read), h('details', {}, h('summary', {}, 'How they were read'), lines)];
}
