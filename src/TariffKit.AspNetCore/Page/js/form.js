// The form for one tariff, drawn from its description.
// A part is one field: { read(reading), save(typed), restore(typed) }. A line is the parts that show and hide together.
// A reading has the request's entries, the errors in what was typed, and the places that a path's errors can go.
// `typed` maps paths to the text in them. Restoring takes from it what the form has a place for.

import { control, messageBox } from './controls.js';
import { element, fill, join, spans } from './dom.js';
import { isRequest } from './errors.js';
import { caption, fieldRow, row } from './fields.js';
import { namedNumbers, recordList } from './lists.js';
import { currencyName, words } from './words.js';

export function createForm(tariff) {
  const lines = [], cards = [];
  const fields = new Map(tariff.fields.map(field => [field.path, field]));
  const termHint = element('span', { class: 'hint' });
  const showAll = element('input', { type: 'checkbox' }), showAllLine = element('label', { class: 'show-all' }, showAll, words.showAll);
  let states = new Map();

  function addLine(field, node, show, ...parts) {
    lines.push({ path: field.path, title: field.title, node, show, parts });
    return node;
  }

  function fieldLine(field, ...extras) {
    const part = { path: field.path, ...({ list: recordList, namedNumbers }[field.type] ?? fieldRow)(field, ...extras) };
    return addLine(field, part.node, part.show, part, ...extras);
  }

  function factorLine(factor) {
    const field = fields.get(`factors.${factor.id}`), reasonField = fields.get(`reasons.${factor.id}`);
    const attributes = { class: 'reason', placeholder: words.reason, 'aria-label': reasonField.title };
    const reason = { path: reasonField.path, ...control(reasonField, attributes) };
    if (field) return fieldLine(field, reason);

    const about = caption(factor), fixed = element('span', { class: 'fixed' }, words.setByTariff);
    const node = row(element('span', {}, factor.title, about.mark), about.hints, fixed, undefined, reason);
    return addLine(reasonField, node, about.show, reason);
  }

  const linesOf = section => tariff.fields.filter(field => field.path.split('.')[0] === section).map(field => fieldLine(field));

  function card(path, rows, hint, title = words[path]) {
    const message = messageBox();
    cards.push({ path, title, message });
    return rows.length > 0 && element('section', { class: `card ${path}` },
      element('div', { class: 'heading' }, element('h2', {}, title), hint), element('div', { class: 'rows' }, rows), message);
  }

  const node = element('form', { autocomplete: 'off', name: tariff.name },
    element('h1', {}, tariff.title),
    element('p', { class: 'hint' }, spans([tariff.source, tariff.edition && join(words.edition, ' ', tariff.edition.id), tariff.note])),
    card('sumInsured', linesOf('sumInsured'), undefined, join(words.sumInsured, ', ', currencyName(tariff.currency))),
    card('inputs', linesOf('inputs')),
    card('term', linesOf('term'), termHint),
    card('retro', linesOf('retro')),
    card('factors', [...tariff.factors.map(factorLine), ...linesOf('additionalFactors')], element('span', { class: 'hint' }, words.factorsHint)),
    showAllLine);

  const stateOf = path => states.get(path) ?? { ...fields.get(path), isRequired: false };
  const applies = line => stateOf(line.path).applies !== false;
  const isAnnual = () => stateOf('term.months').allowed === '12';
  const typedIn = some => {
    const typed = new Map();
    for (const part of some.flatMap(line => line.parts)) part.save(typed);
    return typed;
  };

  function readLines(some) {
    const entries = [];
    const reading = { entries, errors: [], places: [...cards], add: (path, value) => value !== undefined && entries.push([path, value]) };
    for (const part of some.flatMap(line => line.parts)) reading.add(part.path, part.read(reading));

    // Where only a year is on offer, its first day says it all.
    const termParts = entries.map(([path]) => path).filter(path => path.startsWith('term.'));
    if (isAnnual() && termParts.join() === 'term.start') reading.add('term.months', '12');
    return reading;
  }

  // A term's box that holds something stays, since it is still priced.
  const isNeedless = line => isAnnual() && /^term\.(end|months|days)$/.test(line.path) && typedIn([line]).size === 0;

  function showStates(latest) {
    states = latest;
    const idle = lines.filter(line => !applies(line) || isNeedless(line));
    for (const line of lines) {
      if (states.has(line.path)) line.show(states.get(line.path));
      line.node.classList.toggle('idle', !applies(line));
      line.node.hidden = idle.includes(line) && !showAll.checked && !line.node.contains(document.activeElement);
    }

    showAllLine.hidden = idle.length === 0;
    fill(termHint, isAnnual() ? words.annualHint : words.termHint);
  }

  /** An empty form gets no message: the marks of its required fields say enough. */
  function showErrors(errors) {
    const shown = typedIn(lines).size > 0 ? errors.filter(error => error.text) : [];
    for (const box of node.querySelectorAll('.messages')) {
      fill(box, shown.filter(error => error.place?.message === box)
        .map(error => element('p', { class: isRequest(error) ? 'request' : 'error' }, error.text)));
    }
    for (const input of node.querySelectorAll('[aria-describedby]')) {
      input.setAttribute('aria-invalid', errors.some(error => error.place?.input === input && !isRequest(error)));
    }
  }

  showStates(states);
  return {
    tariff, node, showStates, showErrors,
    states: () => states,
    readAll: () => readLines(lines),
    read: () => readLines(lines.filter(applies)),

    /** The titles of the lines that hold something but are not read. */
    setAside: () => lines.filter(line => !applies(line) && typedIn([line]).size > 0).map(line => line.title),
    save: () => typedIn(lines),
    restore: typed => lines.flatMap(line => line.parts).forEach(part => part.restore(typed)),
    write: (path, text) => lines.find(line => line.path === path).parts[0].write(text),
  };
}
