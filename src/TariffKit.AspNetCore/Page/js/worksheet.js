// The worksheet: every step of a quote, laid out for reading and for print.

import { element, join, spans } from './dom.js';
import { showStep } from './notation.js';
import { words } from './words.js';

const marks = { factor: '×\u00A0', term: '×\u00A0', retro: '×\u00A0' };

export function worksheet(quote) {
  const { name, title, edition, fingerprint } = quote.tariff;
  return [
    element('h2', {}, words.worksheet, ': ', title),
    element('p', { class: 'hint' }, words.tariff, ' ', name, edition && join(', ', words.edition, ' ', edition), ', ', words.fingerprint, ' ', fingerprint),
    element('ul', {}, quote.details.map(detail => element('li', {}, detail))),
    quote.values && table(words.values, quote.values),
    quote.risks.map(risk => table(risk.title, risk.steps)),
    table(words.contract, quote.steps),
    warnings(quote),
  ];
}

export const warnings = quote => quote.warnings.map(warning => element('p', { class: 'warning' }, warning.text));

const table = (title, steps) => element('table', {}, element('caption', {}, title), element('tbody', {}, steps.map(line)));

// A class has its choice in its title, and no number.
const line = step => element('tr', { 'data-kind': step.kind },
  element('th', { scope: 'row' }, step.title),
  element('td', { class: 'notes' },
    element('div', { class: 'hint' }, spans([step.source, ...step.notes])),
    step.reason && element('div', { class: 'why' }, words.reason, ': ', element('bdi', {}, step.reason))),
  element('td', { class: 'figure' }, marks[step.kind], step.kind !== 'class' && showStep(step)));
