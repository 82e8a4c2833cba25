import '../../shared/browser/polyfills.ts';
import './clipboard.ts';
import { type Example, PLAIN_EXAMPLES, RELAY_EXAMPLES } from './examples.ts';

// Starts GraphiQL for whichever endpoint served this page. The build copies its bundle to /graphiql/.

declare const YogaGraphiQL: { renderYogaGraphiQL(element: Element | null, options: object): void };

const endpoint = location.pathname.replace(/\/$/, '');
const isPlain = endpoint.endsWith('/plain/graphql');
const title = isPlain ? 'Plain API' : 'Relay API';
document.title = `${title} · Pentref`;

/** Each endpoint has its own tabs and history, because the queries for one do not run on the other. */
const scoped = (key: string) => `${endpoint} ${key}`;
const storedKeys = () => Object.keys(localStorage).filter((key) => key.startsWith(scoped('')));
const storage = {
  getItem: (key: string) => localStorage.getItem(scoped(key)),
  setItem: (key: string, value: string) => localStorage.setItem(scoped(key), value),
  removeItem: (key: string) => localStorage.removeItem(scoped(key)),
  clear() {
    for (const key of storedKeys()) localStorage.removeItem(key);
  },
  get length() {
    return storedKeys().length;
  },
};

const link = new URLSearchParams(location.search);
const query = link.get('query');
// GraphiQL opens a new tab unless its first query and variables match a saved tab. As you type, it also puts
// the query in the URL, without the variables. So a reload must be told apart from a link.
const saved = JSON.parse(storage.getItem('graphiql:tabState') ?? 'null');
const open: Example | undefined = saved?.tabs?.[saved.activeTabIndex];
const isReload = query === open?.query && !link.has('variables');
const linked = query && !isReload ? { query, variables: link.get('variables') ?? '' } : null;
const examples = isPlain ? PLAIN_EXAMPLES : RELAY_EXAMPLES;

Object.assign(self, {
  MonacoEnvironment: { getWorkerUrl: (_: string, name: string) => `/graphiql/${name}.js` },
});

YogaGraphiQL.renderYogaGraphiQL(document.querySelector('#root'), {
  query: (linked ?? open)?.query,
  variables: (linked ?? open)?.variables,
  title,
  endpoint,
  storage,
  subscriptionsProtocol: 'SSE',
  // On a first visit, a linked query would otherwise replace the first example.
  defaultTabs: linked ? [linked, ...examples] : examples,
});
