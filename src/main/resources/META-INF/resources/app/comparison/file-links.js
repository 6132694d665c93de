// Links to a comparison's reports and to its folder as a download.
import { comparisonPath } from '../api.js';
import { h } from '../dom.js';

export function fileLinks({ id, active, settings, reports }) {
  const base = `api/${comparisonPath(id)}`;
  const report = (file, label, kind) => reports.includes(file)
    && h('a', { class: `button ${kind}`, href: `${base}/files/${file}`, target: '_blank' }, label);
  return [
    report('index.html', 'Report', 'primary'),
    report('timefold/index.html', 'Timefold’s report', ''),
    !active && settings && h('a', { class: 'button', href: `${base}/download`, download: true }, 'Download'),
  ];
}
