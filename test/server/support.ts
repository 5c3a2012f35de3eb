import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';

/** A request with what `fetch` will not send: any Host header, and a body in chunks of no declared length. */
export function rawRequest(url, { method = 'POST', headers = {}, chunks = [] } = {}) {
  return new Promise((resolve, reject) => {
    const sent = request(url, { method, headers, agent: false }, async (response) => {
      const bytes = Buffer.concat(await response.toArray());
      resolve({
        status: response.statusCode,
        headers: response.headers,
        bytes,
        json: () => JSON.parse(bytes.toString()),
      });
    });
    sent.on('error', reject);
    for (const chunk of chunks) sent.write(chunk);
    sent.end();
  });
}

export async function until(condition) {
  for (let tries = 0; tries < 3000; tries++) {
    const value = await condition();
    if (value) return value;
    await setTimeout(10);
  }
  throw new Error(`Never came true: ${condition}`);
}

/** Passes requests on to a FHIR server. `intercept` may wait first, or answer by itself and return true. */
export function relayTo(baseUrl, intercept) {
  const { origin } = new URL(baseUrl);
  return async (incoming, response) => {
    if ((await intercept(incoming, response)) === true) return;
    const onward = request(origin + incoming.url, { method: incoming.method, headers: incoming.headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    incoming.pipe(onward.on('error', () => response.destroy()));
  };
}

export const limitOf = ({ errors }) => errors?.map(({ extensions }) => extensions.limit ?? extensions.code).join();

export async function metric(facade, series) {
  const lines = (await (await fetch(`${facade.origin}/metrics`)).text()).split('\n');
  return Number(lines.find((line) => line.startsWith(`${series} `))?.split(' ')[1] ?? 0);
}

export const repeat = (count, text) => Array.from({ length: count }, (_, at) => text(at)).join(' ');
