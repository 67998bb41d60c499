// The result of pricing. Each state replaces all of the last one, so no figure can outlive an edit.

import { charts } from './chart.js';
import { button, element, fill, join, setAttribute } from './dom.js';
import { isRequest } from './errors.js';
import { showMoney, showNumber } from './notation.js';
import { currencyName, say, words } from './words.js';
import { warnings, worksheet } from './worksheet.js';

const [summary, details, sheet] = ['summary', 'details', 'worksheet'].map(id => document.getElementById(id));
setAttribute(details, 'aria-label', words.details);

export const showPending = () => show('pending', status(words.pricing));

export const showBroken = () => show('broken', status(words.brokenStatus));

/** `aside` has the titles of what was typed but not priced. */
export function showQuote(quote, { aside, isDraft, print }) {
  const premium = element('p', { class: 'premium' },
    element('strong', { id: 'premium' }, showNumber(quote.premium)), ' ', currencyName(quote.currency));

  // On a phone this is all of the result that stays in sight.
  const flags = [
    isDraft && words.draft,
    quote.risks.some(risk => risk.isClamped) && words.clamped,
    quote.warnings.length > 0 && say(words.warnings, quote.warnings.length),
    aside.length > 0 && say(words.asideCount, aside.length),
  ].filter(Boolean).map(text => element('span', {}, text));
  const headline = [premium, quote.charges && toPay(quote), element('p', { class: 'status flags' }, flags), button(words.print, print)];
  const body = [asideNotice(aside), warnings(quote), element('h2', {}, words.chart), charts(quote)];
  show('priced', headline, body, [isDraft && element('p', { class: 'warning' }, words.draft), worksheet(quote)]);
}

export function showRefusal(errors, aside) {
  const items = errors.map(error => element('li', { class: isRequest(error) ? 'request' : 'error' },
    error.place && button(error.place.title, () => goTo(error.place)), error.text));
  const mistake = errors.find(error => !isRequest(error)), { place } = mistake ?? errors[0];
  show('refused',
    [status(mistake ? words.refused : words.incomplete), place && button(words.goTo, () => goTo(place))],
    [asideNotice(aside), !mistake && element('h2', {}, words.toFillIn), element('ul', { class: 'errors' }, items)]);
}

export function showFailure(text, retry) {
  show('failed', [status(words.failed), retry && button(words.retry, retry)], element('p', { class: 'error' }, text));
}

const asideNotice = titles => titles.length > 0
  && element('p', { class: 'notice aside' }, words.aside, titles.map((title, index) => join(index > 0 ? '; ' : '', title)), '. ', words.asideKept);

function toPay(quote) {
  const line = (title, amount, id) => [element('dt', {}, title), element('dd', { id }, showMoney(amount, quote.currency))];
  return element('dl', { class: 'to-pay' }, quote.charges.map(charge => line(charge.title, charge.amount)), line(words.total, quote.total, 'total'));
}

function show(state, headline, body, lines) {
  summary.dataset.state = state;
  fill(summary, element('h2', {}, words.premium), headline);
  fill(details, body);
  fill(sheet, lines);
}

const status = text => [element('p', { class: 'premium', 'aria-hidden': 'true' }, element('strong', {}, '—')), element('p', { class: 'status' }, text)];

function goTo(place) {
  const controls = place.input ? [place.input] : [...place.message.parentElement.querySelectorAll('input, select, button')];
  controls.find(control => control.offsetParent)?.focus();
}
