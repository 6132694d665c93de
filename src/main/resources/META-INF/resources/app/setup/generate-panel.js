// The paper's generator.
import { h } from '../dom.js';
import { remembered } from '../memory.js';
import { controlsFor } from './inputs.js';

export function generatePanel(mode, limits, changed) {
  const state = remembered(`${mode}.generate`, {
    jobs: mode === 'race' ? 18 : 12, machines: 5, tf: 0.5, rdd: 0.5, seed: 1, count: mode === 'race' ? 1 : 10,
  });
  const { numberField, slider } = controlsFor(state, changed);
  const element = h('div', { class: 'generate' },
    h('div', { class: 'fields' },
      numberField('Jobs', 'jobs', { min: 1, max: limits.jobs }),
      numberField('Machines', 'machines', { min: 1, max: limits.machines }),
      numberField('Seed', 'seed', {}),
      mode === 'benchmark' && numberField('Instances', 'count', { min: 1, max: limits.instances })),
    h('div', { class: 'fields sliders' },
      slider('Tardiness factor (TF)', 'tf', 'few jobs late', 'all jobs late'),
      slider('Range of due dates (RDD)', 'rdd', 'all due together', 'widely spread')));

  function source() {
    const invalid = element.querySelector('input:invalid');
    if (invalid) throw new Error(`${invalid.previousElementSibling.textContent}: ${invalid.validationMessage}`);
    const { jobs, machines, tf, rdd, seed, count } = state;
    return { generate: { jobs, machines, tf, rdd, seed, count } };
  }

  return { element, source };
}
