// Finds the value of a factor that comes nearest to a target premium. The server does the search.

import { post } from './api.js';
import { choicesOf, control } from './controls.js';
import { button, element, fill, join } from './dom.js';
import { showMoney, showNumber } from './notation.js';
import { say, words } from './words.js';

const panel = document.getElementById('target');
const amount = control({ type: 'number', allowed: '>= 0' }, { name: 'target' });
const factor = element('select', { name: 'factor' });
const step = element('select', { name: 'step' }, element('option', {}, words.asFiled),
  ['0.1', '0.01', '0.001', '0.0001'].map(size => element('option', {}, showNumber(size))));
const answer = element('div', { id: 'match', role: 'status' });
const ask = element('form', { autocomplete: 'off' },
  element('label', {}, words.targetPremium, amount.input), element('label', {}, words.step, step),
  element('label', {}, words.factor, factor), element('button', {}, words.find));

let subject, search = new AbortController();

fill(panel, element('summary', {}, words.target), ask, answer, amount.message);
ask.addEventListener('input', clearTarget);
ask.addEventListener('submit', event => {
  event.preventDefault();
  clearTarget();
  const { signal } = search;
  find(signal).catch(error => signal.aborted || fail([error.message]));
});

/** An answer holds only for the contract that it was found for. */
export function clearTarget() {
  search.abort();
  search = new AbortController();
  fill(answer);
}

/** Offers the factors that apply to a form, or with no form, nothing. */
export function offerTarget(form, route) {
  const fields = form?.tariff.fields.filter(field => field.path.startsWith('factors.') && form.states().get(field.path).applies !== false) ?? [];
  const chosen = factor.value;
  clearTarget();
  subject = { form, route, fields };
  panel.hidden = fields.length === 0;
  fill(factor, fields.map(field => element('option', { value: field.id }, field.title)));
  factor.value = (fields.find(field => field.id === chosen) ?? fields.find(field => field.type === 'number') ?? fields[0])?.id;
}

async function find(signal) {
  const { form, route, fields } = subject, field = fields[factor.selectedIndex];
  const own = { errors: [], places: [] }, premium = amount.read(own);
  if (premium === undefined) return fail([own.errors[0]?.text ?? words.notANumber]);

  // What the factor holds now does not matter, even if it is faulty.
  const { entries, errors } = form.read();
  if (errors.some(error => error.place.path !== field.path)) return fail([words.refused]);
  const query = new URLSearchParams({ factor: field.id, premium, ...step.selectedIndex > 0 && { decimals: step.selectedIndex } });
  fill(answer, element('p', { class: 'hint' }, words.pricing));
  const match = await post(`${route}/target?${query}`, entries.filter(([path]) => path !== field.path), signal);
  signal.throwIfAborted();
  if (!match.tariffErrors) return showMatch(match, field, form);

  // The contract's own errors are at its fields already, unless only the factor's values bring them about.
  const isOwn = match.tariffErrors.every(error => ['premium', 'decimals', 'factor'].includes(error.field));
  fail(isOwn || document.getElementById('premium') ? match.tariffErrors.map(error => error.text) : [words.incomplete]);
}

const fail = texts => fill(answer, texts.map(text => element('p', { class: 'error' }, text)));

function showMatch(match, field, form) {
  const text = String(match.value ?? ''), money = digits => showMoney(digits, form.tariff.currency);
  const value = text === '' ? words.notApplied
    : field.type === 'number' ? showNumber(text) : choicesOf(field).find(choice => choice.id === text).title;
  const verdict = !/[1-9]/.test(match.difference) ? words.exact
    : match.isInReach ? say(words.near, showNumber(match.difference.replace(/^(?=\d)/, '+').replace('-', '−')))
      : say(words.outOfReach, showNumber(match.lowest), showNumber(match.highest));

  function apply() {
    // With a point, and no trailing zero, three decimals cannot be taken for thousands.
    const digits = text.replace(/(\.\d*?)0+$/, '$1').replace(/\.$/, '');
    form.write(field.path, document.documentElement.lang === 'ru' && !/\.\d{3}$/.test(digits) ? digits.replace('.', ',') : digits);
    form.node.dispatchEvent(new Event('input', { bubbles: true }));
    amount.input.focus();
  }

  fill(answer,
    element('p', { class: 'found' }, element('strong', {}, join(value, ' → ', money(match.premium))), button(words.apply, apply)),
    element('p', { class: match.isInReach ? '' : 'warning' }, verdict),
    match.step && element('p', { class: 'hint' }, say(words.inSteps, showNumber(match.step)), ' ',
      match.searched && say(words.searched, ...match.searched.map(showNumber))));
}
