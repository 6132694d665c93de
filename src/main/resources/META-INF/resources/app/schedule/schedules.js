// A heuristic's schedule, which the user may reorder, beside the best one. The server scores every order.
import { comparisonPath, latestOnly, post } from '../api.js';
import { h, methodName, notice, option, refill, segmented } from '../dom.js';
import { remembered } from '../memory.js';
import { schedulePanel } from './schedule-panel.js';

// Drawing takes processor time from the timed runs, so a large shop is redrawn less often while they last.
const livePauseMillis = ({ jobs, machines }) => Math.max(1500, jobs * machines / 3);

const keyOf = ({ method, seed }) => `${method} ${seed}`;

const legend = () => h('p', { class: 'hint legend' },
  h('span', { class: 'key late' }, 'late'), h('span', { class: 'key' }, 'on time'), h('span', { class: 'key due' }, 'due date'),
  h('span', {}, 'To reorder, drag a job, or select it and press ', h('kbd', {}, 'Shift'), ' + ', h('kbd', {}, '↑'), ' or ', h('kbd', {}, '↓'), '.'));

export function schedules(id, signal) {
  let race = null;
  let choice = null;
  let pause = null;
  const scored = { own: null, best: null };
  const trouble = h('div');
  const bestTitle = h('h3');
  const picker = h('select', { 'aria-label': 'Heuristic', onchange: () => choose(picker.value, null) });
  const reset = h('button', { type: 'button', onclick: () => choose(choice.lane, null) }, 'Undo my changes');
  const highlight = name => [own, best].forEach(panel => panel.highlight(name));
  const own = schedulePanel('own', h('div', { class: 'actions' }, picker, reset), highlight, sequence => choose(keyOf(lane()), sequence));
  const best = schedulePanel('best', bestTitle, highlight, null);
  own.scrollWith(best);
  best.scrollWith(own);
  const zoom = segmented('Zoom', [[1, 'Fit'], [4, '4×'], [16, '16×']], 1, factor => [own, best].forEach(panel => panel.zoom(factor)));
  const element = h('section', { class: 'schedules', hidden: true },
    h('div', { class: 'card-head' }, h('div', {}, h('h2', {}, 'Schedules'), legend()), zoom),
    trouble, h('div', { class: 'side-by-side' }, own.element, best.element));
  signal.addEventListener('abort', () => {
    clearTimeout(pause);
    [own, best].forEach(panel => panel.dispose());
  });

  const lanes = () => race.runs.filter(({ sequence }) => sequence.length);

  // Until the user chooses, the worst heuristic is shown: it has the most to tell.
  const lane = () => lanes().find(run => keyOf(run) === choice.lane)
    ?? lanes().reduce((a, b) => (Number(b.objective) > Number(a.objective) ? b : a));

  function choose(key, sequence) {
    Object.assign(choice, { lane: key, sequence }).save();
    refresh();
  }

  async function score(side, sequence) {
    const key = JSON.stringify([race.number, race.best.objective, race.best.status, sequence]);
    if (scored[side]?.key === key) return scored[side].schedule;
    const schedule = await post(`${comparisonPath(id)}/instances/${race.number}/schedule`, { sequence });
    scored[side] = { key, schedule };
    return schedule;
  }

  const refresh = latestOnly(async () => {
    if (!race) return;
    try {
      const shown = lane();
      const finder = [race.proof, ...race.runs].find(({ sequence }) => String(sequence) === String(race.best.sequence)) ?? race.proof;
      const order = choice.sequence;
      const [left, right] = await Promise.all([score('own', order ?? shown.sequence), score('best', race.best.sequence)]);
      if (order !== choice.sequence || !race || signal.aborted) return;
      const seeded = new Set(lanes().map(({ seed }) => seed)).size > 1;
      refill(picker, lanes().map(run => option(keyOf(run), seeded ? `${run.method}, seed ${run.seed}` : run.method)));
      picker.value = keyOf(shown);
      reset.hidden = !choice.sequence;
      const optimal = right.referenceStatus === 'optimal' && right.excess === 0;
      refill(bestTitle, optimal ? 'Optimal schedule' : 'Best schedule found', h('small', { class: 'muted' }, methodName(finder.method)));
      refill(trouble);
      element.hidden = false;
      const end = Math.max(...[left, right].map(({ jobs }) => Number(jobs.at(-1).ends.at(-1)))) || 1;
      own.show(left, shown.method, end);
      best.show(right, finder.method, end);
    } catch (fault) {
      element.hidden = false;
      refill(trouble, notice('bad', fault.message));
    }
  });

  function update(next, live) {
    if (next && next.number !== race?.number) choice = remembered(`order.${id}.${next.number}`, { lane: null, sequence: null });
    race = next?.runs.some(({ sequence }) => sequence.length) ? next : null;
    if (!race) element.hidden = true;
    else if (!live) refresh();
    else {
      pause ??= setTimeout(() => {
        pause = null;
        refresh();
      }, element.hidden ? 0 : livePauseMillis(race.instance));
    }
  }

  return { element, update };
}
