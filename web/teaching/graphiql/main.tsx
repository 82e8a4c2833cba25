import '../../shared/browser/polyfills.ts';
import { explorerPlugin } from '@graphiql/plugin-explorer';
import { GraphiQL } from 'graphiql';
import { createRoot } from 'react-dom/client';
import { type Example, PLAIN_EXAMPLES, RELAY_EXAMPLES } from './examples.ts';
import { fetcherFor } from './fetcher.ts';
import { prettify } from './prettify.ts';
import { storageFor } from './storage.ts';
import 'graphiql/style.css';
import '@graphiql/plugin-explorer/style.css';
import './graphiql.css';

// Starts GraphiQL for whichever endpoint served this page. This is version 4, the last that edits with
// CodeMirror. Later versions use Monaco, which is several times the size.

const endpoint = location.pathname.replace(/\/$/, '');
const isPlain = endpoint.endsWith('/plain/graphql');
const title = isPlain ? 'Plain API' : 'Relay API';
document.title = `${title} · Pentref`;

const storage = storageFor(endpoint);
const link = new URLSearchParams(location.search);
const query = link.get('query');
// GraphiQL opens a new tab unless its first query, variables and headers match a saved tab. As you type,
// the query goes in the URL, without the variables. So a reload must be told apart from a link.
const saved = JSON.parse(storage.getItem('graphiql:tabState') ?? 'null');
const open: Example | undefined = saved?.tabs?.[saved.activeTabIndex];
const isReload = query === open?.query && !link.has('variables');
const linked = query && !isReload ? { query, variables: link.get('variables') ?? '' } : null;
const examples = isPlain ? PLAIN_EXAMPLES : RELAY_EXAMPLES;
const first = linked ?? open ?? examples[0];

function putInAddress(edited: string) {
  history.replaceState(null, '', `?${new URLSearchParams({ query: edited })}`);
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <GraphiQL
    fetcher={fetcherFor(endpoint)}
    storage={storage}
    query={first?.query ?? ''}
    variables={first?.variables ?? ''}
    // On a first visit, a linked query would otherwise replace the first example.
    defaultTabs={linked ? [linked, ...examples] : examples}
    plugins={[explorerPlugin()]}
    onEditQuery={putInAddress}
    onPrettifyQuery={prettify}
    defaultEditorToolsVisibility
    shouldPersistHeaders
    schemaDescription
    inputValueDeprecation
  >
    <GraphiQL.Logo>{title}</GraphiQL.Logo>
  </GraphiQL>,
);
