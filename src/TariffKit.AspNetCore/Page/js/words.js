// The page's own words, each as { en, ru }. All that is said about a tariff comes from the server.

import { inEach } from './dom.js';
import english from './words/english.js';
import russian from './words/russian.js';

export const words = Object.fromEntries(Object.keys(english).map(key => [key, { en: english[key], ru: russian[key] }]));

/** A text with its {0} and {1} filled in. */
export const say = (text, ...parts) => inEach(language => text[language].replace(/\{(\d)\}/g, (_, index) => parts[index][language] ?? parts[index]));

export const currencyName = code => code === 'RUB' ? words.rub : code;
