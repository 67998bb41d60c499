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
    riskTables(quote.risks),
    table(words.contract, quote.steps),
    warnings(quote),
  ];
}

export const warnings = quote => quote.warnings.map(warning => element('p', { class: 'warning' }, warning.text));

// Factors that read the same in every risk are shown once. A group's coefficient stays beside its members, and a late factor beside its adjustment.
function riskTables(risks) {
  const groups = new Set(risks.flatMap(risk => risk.steps).filter(step => step.kind === 'groupTotal').map(step => step.id));
  const beforeRate = steps => steps.slice(0, steps.findIndex(step => ['finalRate', 'amount'].includes(step.kind)));
  const wordings = risks.map(risk => new Set(beforeRate(risk.steps).map(step => JSON.stringify(step))));
  const isShared = step => risks.length > 1 && step.kind === 'factor' && !groups.has(step.id) && wordings.every(all => all.has(JSON.stringify(step)));
  const shared = risks[0].steps.filter(isShared);
  return [shared.length > 0 && table(words.allRisks, shared), risks.map(({ title, steps }) => {
    const first = steps.find(isShared);
    return table(title, steps.flatMap(step => step === first ? { kind: 'shared', title: words.asAbove, notes: [] } : isShared(step) ? [] : step));
  })];
}

const table = (title, steps) => element('table', {}, element('caption', {}, title), element('tbody', {}, steps.map(line)));

// A class has its choice in its title, and no number.
const line = step => element('tr', { 'data-kind': step.kind },
  element('th', { scope: 'row' }, step.title),
  element('td', { class: 'notes' },
    element('div', { class: 'hint' }, spans([step.source, ...step.notes])),
    step.reason && element('div', { class: 'why' }, words.reason, ': ', element('bdi', {}, step.reason))),
  element('td', { class: 'figure' }, marks[step.kind], step.valueText && step.kind !== 'class' && showStep(step)));
