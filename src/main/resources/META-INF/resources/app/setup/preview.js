// How a source was read: its size, its due date factors, the paper's direction and its first jobs.
import { h, table } from '../dom.js';
import { capitalised, number } from '../format.js';

const factor = value => value.toFixed(2);

const fact = (label, value, meaning) => h('div', { title: meaning }, h('dt', {}, label), h('dd', {}, value));

function oneInstance({ instances: [instance], machines, jobs }) {
  const released = jobs.some(({ release }) => release !== 0);
  const columns = [
    ['Job', '', job => job.name],
    ['Due', 'num', job => number(job.due)],
    ['Weight', 'num', job => number(job.weight)],
    ...(released ? [['Release', 'num', job => number(job.release)]] : []),
    ...machines.map((name, index) => [name, 'num muted', job => number(job.times[index])]),
  ];
  const cut = jobs.length < instance.jobs || machines.length < instance.machines;
  return [
    h('dl', { class: 'facts' },
      fact('Jobs', number(instance.jobs)),
      fact('Machines', number(instance.machines)),
      fact('TF', factor(instance.tf), 'Tardiness factor: near 0 few jobs are late, near 1 all are'),
      fact('RDD', factor(instance.rdd), 'Relative range of due dates'),
      fact('Paper’s direction', capitalised(instance.direction), 'The search direction that the paper recommends')),
    h('div', { class: 'scroll', tabindex: 0 }, table(columns, jobs)),
    cut && h('p', { class: 'hint' }, `Shown: the first ${jobs.length} jobs on ${machines.length} machines.`),
  ];
}

const severalInstances = ({ instances }) => h('div', { class: 'scroll', tabindex: 0 }, table([
  ['Instance', '', ({ name }) => name],
  ['Jobs', 'num', ({ jobs }) => number(jobs)],
  ['Machines', 'num', ({ machines }) => number(machines)],
  ['TF', 'num', ({ tf }) => factor(tf)],
  ['RDD', 'num', ({ rdd }) => factor(rdd)],
  ['Paper’s direction', '', ({ direction }) => capitalised(direction)],
], instances));

export function preview(read) {
  const lines = h('ul', { class: 'read-report' }, read.report.map(line => h('li', {}, line)));
  return read.instances.length === 1
    ? [oneInstance(read), lines]
    : [severalInstances(read), h('details', {}, h('summary', {}, 'How they were read'), lines)];
}
