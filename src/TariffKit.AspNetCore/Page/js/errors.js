// The server's errors, as the page words and places them.

import { anySum } from './fields.js';
import { words } from './words.js';

/** What the user has yet to give is asked for, not shown as a mistake. */
export const isRequest = error => ['required', 'nothing-insured', 'dates-required'].includes(error.code);

/** Puts an error at its field, or else at the nearest list or section that holds the field. */
export function placeError(reading, error) {
  const holders = reading.places.filter(place => place.message.isConnected && `${error.field}.`.startsWith(`${place.path}.`));
  const place = holders.sort((a, b) => a.path.length - b.path.length).at(-1);
  return { place, code: error.code, text: textOf(error, place) };
}

/** In the order of the form, with those that have no place in it first. */
export const inFormOrder = errors => [
  ...errors.filter(error => !error.place),
  ...[...document.querySelectorAll('#contract .messages')].flatMap(box => errors.filter(error => error.place?.message === box)),
];

// The server's own words here would list ids that the form never shows, repeat a field's hints, or quote the library's limit on a sum.
function textOf({ field, code, text, value, allowed }, place) {
  if (code === 'nothing-insured') return words.nothingInsured;
  if (code === 'required' && place?.path === field && !field.startsWith('term.')) return undefined;
  if (allowed !== anySum || !field.startsWith('sumInsured.')) return text;
  if (code === 'too-many-decimals') return words.sumTooFine;
  if (code === 'out-of-range') return Number(value) > 0 ? words.sumTooLarge : words.sumTooSmall;
  return text;
}
