// The dialog that orders a contract's calculation sheet, to print or as docx.

import { posting, requestJson } from './api.js';
import { control } from './controls.js';
import { button, element, fill } from './dom.js';
import { words } from './words.js';

const boxes = ['number', 'date', 'insurer', 'policyholder']
  .map(id => ({ id, ...control({ type: id === 'date' ? 'date' : 'text', path: `sheet.${id}` }) }));
const message = element('p', { class: 'error', role: 'status' });
const form = element('form', { autocomplete: 'off' },
  element('h2', { id: 'sheet-title' }, words.sheet), element('p', { class: 'hint' }, words.sheetHint),
  boxes.map(({ id, box, input }) => element('div', {}, element('label', { for: input.id }, words[id]), box)),
  boxes.map(box => box.message), message,
  element('p', { class: 'actions' },
    element('button', {}, words.openSheet), button(words.saveSheet, () => run(saveDocx)), button(words.close, () => dialog.close())));
const dialog = element('dialog', { 'aria-labelledby': 'sheet-title' }, form);

let subject;

document.body.append(dialog);
form.addEventListener('submit', event => {
  event.preventDefault();
  run(openTab);
});

/** `entries` are those that gave the quote. */
export function offerSheet(route, entries, quote) {
  subject = { route, entries, ...quote.tariff };
  fill(message);
  dialog.showModal();
}

function run(action) {
  const reading = { errors: [], places: [] }, language = document.documentElement.lang;
  const order = Object.fromEntries(boxes.map(box => [box.id, box.read(reading)]));

  // The reader takes any day of any month, since the form's own dates are checked by the tariff.
  const isDay = !order.date || new Date(order.date).toJSON()?.startsWith(order.date);
  fill(message, reading.errors[0]?.text ?? (!isDay && words.noSuchDay));
  if (message.hasChildNodes()) return;

  const head = JSON.stringify({ ...order, language, fingerprint: subject.fingerprint });
  action(`${head.slice(0, -1)},"request":${requestJson(subject.entries)}}`, language).catch(() => fill(message, words.noSheet));
}

async function openTab(body, language) {
  sessionStorage.setItem('tariffkit-sheet', JSON.stringify({ route: `${subject.route}/sheet.html`, body, language }));
  if (!open('sheet.html')) fill(message, words.blocked);
}

async function saveDocx(body) {
  const response = await fetch(`${subject.route}/sheet.docx`, posting(body));
  if (!/wordprocessingml/.test(response.headers.get('Content-Type'))) return fill(message, words.noSheet);
  const link = element('a', { href: URL.createObjectURL(await response.blob()), download: `${subject.name}.docx` });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
