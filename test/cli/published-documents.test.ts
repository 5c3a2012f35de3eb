import { startServe, startStoreCommand } from '../support/command.js';
import { checkDocuments, describeShared, PUBLISHED_DOCUMENTS } from '../support/shared.js';

describeShared('the independent black-box check passes', () => {
  const passed = `documents: ${PUBLISHED_DOCUMENTS.length} passed, 0 failed\n`;

  async function check(args) {
    const server = await startServe(args);
    return checkDocuments(server.url).finally(() => server.stop());
  }

  test('on the embedded store', async () => {
    expect(await check([])).toBe(passed);
  });

  test('with `serve` in front of `store`', async () => {
    const store = await startStoreCommand();
    expect(await check(['--fhir-base-url', store.url]).finally(() => store.stop())).toBe(passed);
  });
});
