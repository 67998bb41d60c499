// The tab that shows a calculation sheet. The order comes in session storage, so that no name stands in an address or a log.

import { element, fill, translate } from './dom.js';
import { words } from './words.js';

const { route, body, language } = JSON.parse(sessionStorage.getItem('tariffkit-sheet')) ?? {};
const fail = () => fill(document.body, element('p', {}, words.noSheet));
translate(language);

// Unlike fetch, this gives a parsed document, so no script here turns text into markup.
const call = new XMLHttpRequest();
call.addEventListener('error', fail);
call.addEventListener('load', () => {
  if (call.status !== 200 || !call.responseURL.endsWith('/sheet.html') || !call.response) return fail();
  document.documentElement.replaceWith(call.response.documentElement);
  print();
});

if (route) {
  call.open('POST', route);
  call.setRequestHeader('Content-Type', 'application/json');
  call.responseType = 'document';
  call.send(body);
} else {
  fail();
}
