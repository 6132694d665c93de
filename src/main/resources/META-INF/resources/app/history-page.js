// The comparisons in the results folder, from this page or from the command line.
import { comparisonPath, get } from './api.js';
import { fileLinks } from './comparison/file-links.js';
import { h, methodName, notice, refill } from './dom.js';
import { count, date, percent, stateBadge } from './format.js';

const REFRESH_MILLIS = 2000;

function gaps({ settings, summary }) {
  return settings.methods.map(method => {
    const lines = summary.filter(line => line.method === method);
    const line = lines.find(({ proved }) => proved) ?? lines[0];
    return h('li', {}, methodName(method), line && [
      ' ', h('strong', {}, percent(line.meanGapPercent)),
      !line.proved && h('span', { class: 'muted' }, ' to best known'),
      line.missesAtZero > 0 && h('span', { class: 'muted' }, ` and ${line.missesAtZero} above 0`),
    ]);
  });
}

function entry(comparison) {
  const { id, created, state, settings, progress, error } = comparison;
  const facts = settings && [
    settings.objectiveTitle,
    progress.proved == null ? count(settings.instances.length, 'instance')
      : `${progress.proved} of ${settings.instances.length} proved`,
    `${count(settings.seeds, 'seed')} × ${settings.budget}`,
  ];
  return h('li', { class: 'card past' },
    h('div', {},
      h('h2', {}, h('a', { href: `#/${comparisonPath(id)}` }, comparison.title), ' ', stateBadge(state)),
      h('p', { class: 'muted', title: `In the folder ${id}` }, [date(created), ...(facts ?? [])].join(' · ')),
      error && notice('bad', error)),
    settings && h('ul', { class: 'gaps', 'aria-label': 'Mean gaps' }, gaps(comparison)),
    h('div', { class: 'actions' }, fileLinks(comparison)));
}

const nothingYet = () => h('li', { class: 'card empty' },
  h('h2', {}, 'No comparisons yet'),
  h('p', { class: 'muted' }, 'Races, benchmarks and the results of ', h('code', {}, 'flowproof compare'), ' appear here.'),
  h('a', { class: 'button primary', href: '#/' }, 'Set up a race'));

export async function historyPage(signal) {
  const list = h('ul', { class: 'history' });
  const trouble = h('div');

  async function refresh() {
    if (signal.aborted) return;
    let again = true;
    try {
      const all = await get('comparisons');
      refill(list, all.length ? all.map(entry) : nothingYet());
      refill(trouble);
      again = all.some(({ active }) => active);
    } catch (fault) {
      refill(trouble, notice('bad', fault.message));
    }
    if (again) setTimeout(refresh, REFRESH_MILLIS);
  }

  await refresh();
  return h('div', {},
    h('h1', {}, 'Comparisons'),
    h('p', { class: 'lede' }, 'Each is a folder on disk, the same as the command line writes. The figures are mean gaps.'),
    trouble, list);
}
