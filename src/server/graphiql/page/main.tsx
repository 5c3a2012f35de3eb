import 'graphiql/style.css';
import './page.css';
import { GraphiQL, type GraphiQLProps } from 'graphiql';
import { createRoot } from 'react-dom/client';
import { SharedHeaders } from './shared-headers.js';
import { forgetfulStorage } from './storage.js';
import { TABS } from './tabs.js';

window.MonacoEnvironment = {
  getWorker: (_id, label) =>
    new Worker(new URL(`${label === 'json' || label === 'graphql' ? label : 'editor'}.worker.js`, import.meta.url), {
      type: 'module',
    }),
};

/** The page stands at the endpoint's own address, wherever that is mounted. */
const fetcher: GraphiQLProps['fetcher'] = async ({ query, variables, operationName }, options) => {
  // Just after a change of tab, GraphiQL still gives the name of the previous tab's operation.
  const isInQuery = new RegExp(`\\b(query|mutation)\\s+${operationName}\\b`).test(query);
  const body = JSON.stringify({
    query,
    variables: variables as unknown,
    operationName: isInQuery ? operationName : null,
  });
  const headers = new Headers(options?.headers);
  headers.set('Content-Type', 'application/json');
  const response = await fetch(location.pathname, { method: 'POST', headers, body });
  return response.json();
};

createRoot(document.body.appendChild(document.createElement('main'))).render(
  <GraphiQL fetcher={fetcher} defaultTabs={TABS} storage={forgetfulStorage()} showPersistHeadersSettings={false}>
    <GraphiQL.Logo>
      crr-graphql
      <SharedHeaders />
    </GraphiQL.Logo>
  </GraphiQL>,
);
