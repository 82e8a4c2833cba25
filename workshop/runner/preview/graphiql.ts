import type { Status } from './status.ts';

// GraphiQL on the learner's own schema.

declare const YogaGraphiQL: { renderYogaGraphiQL(element: Element | null, options: object): void };

/** Every exercise is previewed at one address, and each keeps its own queries. */
const scoped = (key: string) => `${location.search} ${key}`;
const storage = {
  getItem: (key: string) => sessionStorage.getItem(scoped(key)),
  setItem: (key: string, value: string) => sessionStorage.setItem(scoped(key), value),
  removeItem: (key: string) => sessionStorage.removeItem(scoped(key)),
  clear: () => sessionStorage.clear(),
  length: 0,
};

Object.assign(self, {
  MonacoEnvironment: { getWorkerUrl: (_: string, name: string) => `/graphiql/${name}.js` },
});

const query = await (await fetch('/example.graphql')).text();
// GraphiQL notes a query only when it is edited. Finding none after a reload, it would open an empty tab.
if (storage.getItem('graphiql:query') === null) storage.setItem('graphiql:query', query);

YogaGraphiQL.renderYogaGraphiQL(document.querySelector('#root'), {
  title: 'Your schema',
  endpoint: '/graphql',
  storage,
  defaultTabs: [{ query }],
});

// After a save, only the schema is fetched again, so that the query, its headers and its answer all stay.
new EventSource('/status').onmessage = ({ data }) => {
  const { version }: Status = JSON.parse(data);
  if (version) document.querySelector<HTMLElement>('button[aria-label^="Re-fetch"]')?.click();
};
