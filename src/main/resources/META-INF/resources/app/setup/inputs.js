// Controls that write to a remembered state.
import { field, h } from '../dom.js';

/** Makes controls for the state's keys. Each change is saved, and then reported. */
export function controlsFor(state, changed) {
  function set(key, value) {
    state[key] = value;
    state.save();
    changed();
  }

  const numberField = (label, key, range) => field(label, h('input', {
    type: 'number', name: key, value: state[key], required: true, ...range,
    oninput: event => set(key, event.target.value === '' ? null : Number(event.target.value)),
  }));

  function slider(label, key, low, high) {
    const shown = h('b', { 'aria-hidden': 'true' }, state[key].toFixed(2));
    return h('label', { class: 'field slider' },
      h('span', {}, label, shown),
      h('input', {
        type: 'range', name: key, min: 0, max: 1, step: 0.05, value: state[key],
        oninput: event => {
          shown.textContent = event.target.valueAsNumber.toFixed(2);
          set(key, event.target.valueAsNumber);
        },
      }),
      h('small', { class: 'muted' }, h('span', {}, low), h('span', {}, high)));
  }

  return { set, numberField, slider };
}
