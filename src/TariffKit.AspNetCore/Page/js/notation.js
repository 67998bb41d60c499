// Numbers and dates between people's notation and the server's. Digits stay text throughout: a double would lose kopecks.
// Reading is the same in every language, so that switching the language can never change a premium.

import { inEach, join } from './dom.js';
import { currencyName, say, words } from './words.js';

const numberForms = [
  /^(\d+)(?:[.,](\d+))?$/, // 1234,5
  /^([1-9]\d{0,2}(?:\s\d{3})+)(?:[.,](\d+))?$/, // 1 234,5
  /^([1-9]\d{0,2}(?:,\d{3})+)(?:\.(\d+))?$/, // 1,234.5
  /^([1-9]\d{0,2}(?:\.\d{3})+)(?:,(\d+))?$/, // 1.234,5
];

// The mark in 1,125 or 500.000 may be either kind. 1.125 is left as the way to write three decimals.
const ambiguous = /^([1-9]\d{0,2})(?:,(\d{3})|\.(\d\d0))$/;

/** Gives { value } with invariant digits, or { error }. */
export function readNumber(text) {
  const sign = /^[-−]/.test(text) ? '-' : '';
  const digits = text.replace(/^[-−+]/, '');
  const [isAmbiguous, head, afterComma, afterPoint] = digits.match(ambiguous) ?? [];
  if (isAmbiguous) {
    const tail = afterComma ?? afterPoint;
    return { error: say(words.ambiguous, `${sign}${head} ${tail}`, `${sign}${head}.${tail}`.replace(/\.?0*$/, '')) };
  }

  const [isNumber, whole, decimals] = numberForms.map(form => digits.match(form)).find(Boolean) ?? [];
  return isNumber ? { value: sign + whole.replace(/\D/g, '') + (decimals ? `.${decimals}` : '') } : { error: words.notANumber };
}

/** Gives { value } as yyyy-mm-dd, or { error }. Slashes are refused, since 01/02 may be either month. */
export function readDate(text) {
  const date = (text.match(/^(?<year>\d{4})-(?<month>\d\d?)-(?<day>\d\d?)$/) ?? text.match(/^(?<day>\d\d?)\.(?<month>\d\d?)\.(?<year>\d{4})$/))?.groups;
  return date ? { value: `${date.year}-${date.month.padStart(2, '0')}-${date.day.padStart(2, '0')}` } : { error: words.notADate };
}

/** Invariant digits as each language writes them. */
export const showNumber = digits => inEach(language => digits
  .replace('.', language === 'ru' ? ',' : '.')
  .replace(/\d+/, whole => whole.replace(/\B(?=(\d{3})+$)/g, language === 'ru' ? '\u00A0' : ',')));

export const showMoney = (digits, currency) => join(showNumber(digits), ' ', currencyName(currency));

/** A step's value, wherever it is shown. A chart has room for only a few digits. */
export const showStep = (step, isShort) => step.ratioText ?? showNumber(isShort ? step.valueText.replace(/(\.0*\d{4})\d+…?/, '$1…') : step.valueText);

/** A yyyy-mm-dd date as the page's language writes it. */
export const writeDate = date => document.documentElement.lang === 'ru' ? date.split('-').reverse().join('.') : date;
