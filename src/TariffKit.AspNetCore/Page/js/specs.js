// What only `tariffkit serve` has: specs that change, their diagnostics, and their tables.

import { get } from './api.js';
import { button, element, fill, join, languages, setAttribute } from './dom.js';
import { showNumber } from './notation.js';
import { say, words } from './words.js';

const pollMs = 600;

// A table may have 100,000 rows, which would stall the page at each save.
const firstRows = 500;

const [notices, tables] = ['notices', 'tables'].map(id => document.getElementById(id));
setAttribute(tables, 'aria-label', words.tables);

// For proofreading, the tables can have the whole window.
const widen = button(words.widen, () => widen.setAttribute('aria-pressed', document.body.classList.toggle('reading')), { 'aria-pressed': 'false' });

export const listSpecs = signal => get('api/specs', signal);

/** Calls `changed` whenever the specs are not those that `known` gives, and `lost` when the server stops answering. */
export async function watchSpecs(known, changed, lost) {
  const versions = specs => specs.map(spec => spec.version).join();
  for (let wasLost = false; ;) {
    await new Promise(resolve => setTimeout(resolve, pollMs));
    const specs = await listSpecs().catch(() => undefined);
    if (specs && (wasLost || versions(specs) !== versions(known()))) changed(specs);
    if (!specs && !wasLost) lost();
    wasLost = !specs;
  }
}

/** `gone` has what was typed in fields that the spec has lost. */
export function showNotices(spec, gone) {
  const isError = !spec.route || spec.isDraft;
  const headlines =
    [!spec.route && words.broken, spec.failsExamples && words.failing, spec.isUnapproved && words.unapproved, !isError && words.warned];
  const lost = [...gone.values()].map(({ title, text }, index) => join(index > 0 ? '; ' : '', title, text ? ` = ${text}` : ''));
  const forget = button(words.forget, () => {
    gone.clear();
    showNotices(spec, gone);
  });
  fill(notices,
    spec.diagnostics && element('details', { id: 'diagnostics', class: isError ? 'notice failing' : 'notice', open: isError && 'open' },
      element('summary', {}, headlines.filter(Boolean).map(text => join(say(text, spec.file), ' '))),
      element('pre', { tabindex: '0', lang: 'en' }, spec.diagnostics)),
    lost.length > 0 && element('p', { id: 'gone', class: 'notice' }, words.gone, lost, '. ', forget));
}

/** Each language has its own blocks: headings, paragraphs and tables. With none, the tables go. */
export function showTables(blocks) {
  const { scrollTop } = tables;
  fill(tables, blocks && [
    element('p', { class: 'tools' }, widen, button(words.printTables, printTables)),
    languages.map(language => element('div', { lang: language }, blocks[language].map(block))),
  ]);
  tables.scrollTop = scrollTop;
}

function block({ level, text, rows }) {
  if (!rows) return element(level ? `h${Number(level) + 1}` : 'p', {}, text);
  const [head, ...body] = rows;
  const isFigures = head.map((_, column) => column > 0 && body.every(row => /^[-−\d\s.,]*$/.test(row[column])));
  const line = (tag, cells) => element('tr', {}, cells.map((cell, column) => element(tag, { class: isFigures[column] && 'digits' }, cell)));
  const shown = element('tbody', {}, body.slice(0, firstRows).map(row => line('td', row)));
  const more = body.length > firstRows && button(say(words.moreRows, showNumber(String(body.length - firstRows))), () => {
    for (const row of body.slice(firstRows)) shown.append(line('td', row));
    more.remove();
  }, { class: 'more' });
  return element('div', { class: 'grid' }, element('table', {}, element('thead', {}, line('th', head)), shown), more);
}

function printTables() {
  for (const more of tables.querySelectorAll(`[lang="${document.documentElement.lang}"] .more`)) more.click();
  document.body.classList.add('printing-tables');
  addEventListener('afterprint', () => document.body.classList.remove('printing-tables'), { once: true });
  print();
}
