// The user's own file: chosen, dropped or pasted.
import { field, fill, h, option } from '../dom.js';
import { remembered } from '../memory.js';
import { controlsFor } from './inputs.js';
import { readOptions } from './read-options.js';

const EXAMPLE = 'job,cut,weld,paint,due,weight\nframe,4,7,3,15,2\ndoor,2,5,6,12,1\nhood,6,2,4,10,3';

/** The file as the API takes it, or with a refusal in place of its content. */
function upload(file, mostBytes) {
  const { name } = file;
  if (file.size > mostBytes) {
    const refusal = `${name} is larger than ${mostBytes / 2 ** 20} MiB, the web UI's limit; the command line takes more`;
    return Promise.resolve({ name, refusal });
  }
  return new Promise(resolve => {
    const reader = new FileReader();
    reader.onload = () => resolve({ name, base64: reader.result.split('base64,')[1] ?? '' });
    reader.onerror = () => resolve({ name, refusal: `${name} cannot be read: ${reader.error.message}` });
    reader.readAsDataURL(file);
  });
}

export function filePanel(mode, { limits, readOptions: optionNames }, changed) {
  const state = remembered(`${mode}.file`, { file: null, text: '', jobData: null, options: {}, names: [], pick: '' });
  const { set } = controlsFor(state, () => {
    show();
    changed();
  });
  const chooser = (name, take) => h('input', {
    type: 'file', name,
    onchange: async ({ target }) => {
      if (target.files.length) await take(target.files[0]);
      target.value = '';
    },
  });
  const chosen = h('strong');
  const jobDataName = h('span', { class: 'muted' });
  const dropJobData = h('button', { type: 'button', onclick: () => set('jobData', null) }, 'Remove');
  const pasted = h('textarea', {
    name: 'text', rows: 4, spellcheck: 'false', wrap: 'off', placeholder: EXAMPLE,
    oninput: () => {
      Object.assign(state, { file: null, names: [], pick: '' });
      set('text', pasted.value);
    },
  }, state.text);
  const picker = h('select', { name: 'instance', onchange: () => set('pick', picker.value) });
  const pickerField = field('This file holds several instances', picker);
  const options = readOptions(optionNames.filter(name => name !== 'instance'), state.options, () => set('options', state.options),
    h('div', { class: 'actions' },
      h('label', { class: 'button file' }, 'Add a file of due dates and weights',
        chooser('jobData', async file => set('jobData', await upload(file, limits.fileBytes)))),
      jobDataName, dropJobData));

  function show() {
    chosen.textContent = state.file?.name ?? 'Drop a file here, or choose one';
    jobDataName.textContent = state.jobData?.name ?? '';
    dropJobData.hidden = !state.jobData;
    pickerField.hidden = !state.names.length;
    fill(picker, option('', `All ${state.names.length}`),
      state.names.map((name, index) => option(index + 1, name, String(index + 1) === state.pick)));
  }

  // Options that suited the last file could make the next one read wrongly.
  async function take(file) {
    const read = await upload(file, limits.fileBytes);
    pasted.value = '';
    options.clear();
    Object.assign(state, { text: '', jobData: null, names: [], pick: '' });
    set('file', read);
  }

  function source() {
    const refusal = state.file?.refusal ?? state.jobData?.refusal;
    if (refusal) throw new Error(refusal);
    const file = state.file ?? (state.text.trim() ? { name: 'pasted', text: state.text } : null);
    return file && { file, jobData: state.jobData, options: { ...options.values(), instance: state.pick ? [state.pick] : [] } };
  }

  function wasRead({ instances }) {
    if (instances.length === 1) return;
    const first = !state.names.length;
    state.names = instances.map(({ name }) => name);
    if (first) set('pick', mode === 'race' ? '1' : '');
  }

  show();
  const element = h('div', { class: 'file-panel' },
    h('label', { class: 'drop file' }, chosen,
      h('small', { class: 'muted' }, 'CSV, xlsx, JSON, or a benchmark layout such as Taillard’s or OR-Library’s'),
      chooser('file', take)),
    field('Or paste it', pasted), pickerField);
  return { element, footer: options.element, source, take, wasRead, wasRefused: options.pointTo };
}
