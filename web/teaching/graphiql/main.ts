import { type Example, PLAIN_EXAMPLES, RELAY_EXAMPLES } from './examples.ts';

// Starts GraphiQL for whichever endpoint served this page. The build copies its bundle to /graphiql/.

declare const YogaGraphiQL: { renderYogaGraphiQL(element: Element | null, options: object): void };

const endpoint = location.pathname.replace(/\/$/, '');
const isPlain = endpoint.endsWith('/plain/graphql');
const title = isPlain ? 'Plain API' : 'Relay API';
document.title = `${title} · Pentref`;

/** Each endpoint keeps its own tabs and history, since one's queries do not run on the other. */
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
// GraphiQL opens a new tab unless it starts with exactly what one holds. As you type it also puts the
// query in the address, without its variables, so a reload looks like a link to the tab that is open.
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
  // On a first visit, a linked query would otherwise be typed over the first example.
  defaultTabs: linked ? [linked, ...examples] : examples,
});
