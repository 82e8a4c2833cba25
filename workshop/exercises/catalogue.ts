/** Every code exercise, in the order of the lessons. Each name is a folder beside this file. */
export const PARTS: {
  heading: string;
  kind: 'schema' | 'react' | 'relay';
  exercises: Record<string, string>;
}[] = [
  {
    heading: 'Part 2: Building a schema',
    kind: 'schema',
    exercises: {
      'object-types': 'Describe a person',
      resolvers: 'Join streets, houses and people',
      arguments: 'Ask for one kind of relative',
      unions: 'Search for anything',
      context: 'Keep private people private',
      mutations: 'Move house',
      batching: 'Fix an N+1',
      serving: 'Serve a schema, and dump it',
    },
  },
  {
    heading: 'Part 3: React',
    kind: 'react',
    exercises: {
      components: 'Make a name plate',
      lists: 'List a street’s houses',
      state: 'Share state between components',
    },
  },
  {
    heading: 'Part 4: Relay',
    kind: 'relay',
    exercises: {
      fragments: 'Declare what a card needs',
      composing: 'Build a house from cards',
      containers: 'Wrap a class in a container',
      'root-query': 'Load a screen from the viewer',
      refetching: 'Fetch other relatives',
      pagination: 'Page through the villagers',
      store: 'Move house, and keep the store right',
      optimistic: 'Rename a street without waiting',
      compiler: 'Fix what the compiler refuses',
    },
  },
  {
    heading: 'Part 4: Relay, on the server',
    kind: 'schema',
    exercises: { 'building-nodes': 'Build a node and a connection' },
  },
  {
    heading: 'Part 4: Relay, in a whole app',
    kind: 'relay',
    exercises: {
      environment: 'Connect Relay to the server',
      'errors-and-nulls': 'Tell a null from an error',
      'add-and-remove': 'Add a street, and remove it',
      subscriptions: 'Show the news as it happens',
      testing: 'Write tests that catch bugs',
    },
  },
];
