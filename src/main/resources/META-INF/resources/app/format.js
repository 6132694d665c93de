// Numbers and states as the pages word them.
import { badge } from './dom.js';

const exact = new Intl.NumberFormat('en', { maximumFractionDigits: 20 });
const short = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 3 });
const moment = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const NONE = '–';

export const number = value => (value == null ? NONE : exact.format(value));

export const compact = value => short.format(value);

export const date = text => moment.format(new Date(text));

export const count = (amount, noun) => `${number(amount)} ${noun}${amount === 1 ? '' : 's'}`;

export const capitalised = text => text[0].toUpperCase() + text.slice(1);

export const size = ({ jobs, machines }) => `${count(jobs, 'job')} × ${count(machines, 'machine')}`;

/** A miss never reads as 0%. */
export function percent(value) {
  if (value == null) return NONE;
  if (value === 0) return '0%';
  if (Math.abs(value) < 0.01) return value > 0 ? '<0.01%' : '>-0.01%';
  return `${number(value.toFixed(Math.abs(value) < 100 ? 2 : 0))}%`;
}

export function duration(seconds) {
  if (seconds < 0.9995) return `${Number((seconds * 1000).toPrecision(seconds < 0.01 ? 2 : 3))} ms`;
  if (seconds < 120) return `${Number(seconds.toFixed(1))} s`;
  return seconds < 7200 ? `${Math.round(seconds / 60)} min` : `${Number((seconds / 3600).toFixed(1))} h`;
}

const STATES = {
  queued: ['', 'Waiting'],
  'warming-up': ['live', 'Warming up'],
  running: ['live', 'Running'],
  stopping: ['warn', 'Stopping'],
  reporting: ['live', 'Writing reports'],
  finished: ['good', 'Finished'],
  unfinished: ['warn', 'Unfinished'],
  failed: ['bad', 'Failed'],
};

export const stateBadge = state => badge(...STATES[state]);

export function title({ id, settings }) {
  if (!settings) return id;
  const { instances } = settings;
  return instances.length === 1 ? instances[0] : `${instances[0]} and ${instances.length - 1} more`;
}
