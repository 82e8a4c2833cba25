import { createOperationDescriptor, Environment } from 'relay-runtime';
import { expect, test, vi } from 'vitest';
import query from '../../screens/map/streets/__generated__/TerracesQuery.graphql.ts';
import { store } from './store.ts';

test('the store stops growing, however many years are shown', () => {
  vi.useFakeTimers();
  const environment = new Environment({ store });
  const pageInfo = { hasNextPage: false, endCursor: null };
  const house = {
    id: 'house',
    databaseId: 1,
    name: '1 Y Cei',
    number: 1,
    doorName: null,
    street: { id: 'street' },
  };
  const nodes = [{ ...house, members: { totalCount: 0, nodes: [] } }];

  function sizeAfter(firstYear) {
    for (let year = firstYear; year < firstYear + 100; year++) {
      const operation = createOperationDescriptor(query, { id: 'street', year });
      const retained = environment.retain(operation);
      environment.commitPayload(operation, { street: { id: 'street', houses: { nodes, pageInfo } } });
      retained.dispose();
    }
    vi.runAllTimers();
    return JSON.stringify(store.getSource()).length;
  }
  expect(sizeAfter(1700)).toBe(sizeAfter(1800));
  expect(environment.check(createOperationDescriptor(query, { id: 'street', year: 1899 })).status).toBe(
    'available',
  );
});
