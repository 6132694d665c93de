// How the column of priorities becomes weights: a number for each word, or else which way its numbers run.
import { field, h, option, refill } from '../dom.js';

const quoted = text => `"${text.replaceAll('"', '""')}"`;

/** Keeps the user's answers in state.weights, as pairs of word and weight, and in state.ranks. */
export function priorities(state, set) {
  const element = h('div', { class: 'priorities' });
  let words = [];
  let numbered = false;
  let ranked = false;

  const weightOf = ({ word, proposed }) => new Map(state.weights).get(word) ?? proposed ?? '';
  const areRanks = () => state.ranks ?? ranked;

  const wordField = entry => field(entry.word, h('input', {
    type: 'number', min: 0, step: 'any', value: weightOf(entry), 'aria-label': `Weight of ${entry.word}`,
    onchange: ({ target }) => {
      target.setAttribute('value', target.value);
      set('weights', [...new Map([...state.weights, [entry.word, target.value]])]);
    },
  }));

  const direction = () => field('Priorities', h('select', { name: 'ranks', onchange: ({ target }) => set('ranks', target.value === 'rank') },
    option('', 'A larger number is more important', !areRanks()), option('rank', '1 is the most important', areRanks())));

  return {
    element,
    show(tables) {
      words = [...new Map(tables.flatMap(table => table.priorities).map(entry => [entry.word.toLowerCase(), entry])).values()];
      numbered = !words.length && tables.some(({ columns }) => columns.some(({ role }) => role === 'weight'));
      ranked = tables.some(table => table.ranked);
      refill(element, numbered && direction(), words.length > 0 && h('fieldset', {},
        h('legend', {}, 'Priorities: what each unit of lateness costs'), h('div', { class: 'fields' }, words.map(wordField))));
    },
    values() {
      const pairs = words.filter(entry => weightOf(entry) !== '').map(entry => quoted(`${entry.word}=${weightOf(entry)}`));
      if (pairs.length) return [pairs.join(',')];
      return numbered && areRanks() ? ['rank'] : [];
    },
  };
}
