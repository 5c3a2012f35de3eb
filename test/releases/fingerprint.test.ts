import { fingerprintOf } from '../../src/documents/fingerprint.js';

test('a document with large files has the fingerprint that earlier releases stored for it', async () => {
  const entry = ['QUJD', 'REVG'].map((part) => ({ resource: { resourceType: 'Binary', data: part.repeat(100_000) } }));
  const { content } = await fingerprintOf({ resourceType: 'Bundle', type: 'document', entry }, true);
  expect(content).toBe('2Jm_TYDDD0SIPqg89Jte4hvkdtQhhAgDLhQk6eWwxDE');
});
