import { ApolloClient, HttpLink, InMemoryCache, type FieldPolicy } from '@apollo/client';
import introspection from '../../../operations/generated/possible-types.js';
import type { Locale } from './shared/words.js';

/** Filled in by the bundler. */
declare const GRAPHQL_URL: string;

/** A later page is added to the list that it continues. */
const paged: FieldPolicy<{ nodes: unknown[] }> = {
  keyArgs: ['name', 'code', 'first'],
  merge: (known, page, { args }) => (args?.after && known ? { ...page, nodes: [...known.nodes, ...page.nodes] } : page),
};

/** The cache does not know that labels follow Accept-Language, so each language gets a client of its own. */
export function createClient(locale: Locale): ApolloClient {
  return new ApolloClient({
    link: new HttpLink({ uri: GRAPHQL_URL, headers: { 'Accept-Language': locale } }),
    cache: new InMemoryCache({
      possibleTypes: introspection.possibleTypes,
      typePolicies: {
        Query: { fields: { patients: paged } },
        Patient: {
          fields: {
            documents: paged,
            allergies: paged,
            medications: paged,
            goals: paged,
            wounds: paged,
            labResults: paged,
          },
        },
        // These have no id, and different queries ask for different fields of them.
        ObservationValue: { merge: true },
        Quantity: { merge: true },
      },
    }),
    // A report may have been corrected since it was last seen.
    defaultOptions: { watchQuery: { fetchPolicy: 'network-only', nextFetchPolicy: 'cache-first' } },
  });
}
