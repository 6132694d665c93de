// The command line's flags for reading a file, as fields. An error that names a flag opens and marks its field.
import { field, h } from '../dom.js';

const EXAMPLES = {
  rows: 'jobs or machines',
  columns: 'job,time,time,due',
  column: 'a=ignore; b=due',
  route: 'cut,weld,paint',
  cells: 'C5:H20',
  decimal: 'point or comma',
  encoding: 'windows-1251',
  'start-date': '2026-01-31T08:00',
  'time-unit': 'hours',
  'date-order': 'dmy or mdy',
};

/** The texts, by flag, are changed in place. */
export function readOptions(names, texts, changed, extra) {
  const inputs = names.map(name => h('input', {
    name, value: texts[name], placeholder: EXAMPLES[name], spellcheck: 'false', autocomplete: 'off',
    onchange: event => {
      texts[name] = event.target.value;
      changed();
    },
  }));
  const element = h('details', { class: 'read-options', open: Object.values(texts).some(Boolean) },
    h('summary', {}, 'Reading options'),
    h('div', { class: 'fields' }, inputs.map(input => field(`--${input.name}`, input))),
    extra);

  function values() {
    const split = (name, text) => (name === 'column' ? text.split(';') : [text]).map(part => part.trim()).filter(Boolean);
    return Object.fromEntries(names.map(name => [name, split(name, texts[name] ?? '')]));
  }

  function pointTo(message) {
    const named = message.match(/--[a-z-]+/g) ?? [];
    inputs.forEach(input => input.classList.toggle('named', named.includes(`--${input.name}`)));
    if (named.length) element.open = true;
  }

  function clear() {
    for (const input of inputs) {
      delete texts[input.name];
      input.value = '';
    }
    pointTo('');
    element.open = false;
  }

  return { element, values, pointTo, clear };
}
