// Calls to the server. Numbers travel as strings in both directions, so none passes through a double.
// A route is relative to the page, which may stand under any prefix.

export const get = (route, signal) => call(route, { signal });

/** Posts a request. Gives the answer, or problem details with `tariffErrors`. */
export const post = (route, entries, signal) => call(route, { ...posting(requestJson(entries)), signal });

export const posting = body => ({ method: 'POST', headers: { 'Content-Type': 'application/json' }, body });

// Written from pairs, since an object would drop a repeated name silently where the server refuses it.
export const requestJson = entries => `{${entries.map(([path, value]) => `${JSON.stringify(path)}:${JSON.stringify(value)}`).join(',')}}`;

async function call(route, options) {
  const response = await fetch(route, options);

  // The app's own middleware may answer with anything, such as its sign-in page.
  if (!/json/.test(response.headers.get('Content-Type'))) throw new Error(`HTTP ${response.status}, ${response.url}`);
  const answer = JSON.parse(quoteNumbers(await response.text()));
  if (!response.ok && !answer.tariffErrors) throw new Error(answer.detail ?? answer.title);
  return answer;
}

const quoteNumbers = json => json.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g, token => token.startsWith('"') ? token : `"${token}"`);
