import fc from 'fast-check';
import { expect, test } from 'vitest';
import { modelOf } from '../testing/model.ts';
import { changes, filters, holds, orders, villages } from '../testing/random.ts';
import { openVillage } from '../testing/village.ts';
import { relativeIds } from '../village/queries/relationships.ts';

const TYPES = { streets: 'Street', houses: 'House', people: 'Person' };
const ROOTS = { streets: 'allStreets', houses: 'allHouses', people: 'allPeople' };
const ARGS = 'filter: $filter, orderBy: $orderBy, first: $first, after: $after, last: $last, before: $before';
const PAGE =
  '{ totalCount edgeCount nodes { databaseId } edges { cursor } pageInfo { hasNextPage hasPreviousPage startCursor endCursor } }';

const operation = (list, selection) =>
  `query ($filter: ${TYPES[list]}Filter, $orderBy: [${TYPES[list]}Order!], $first: Int, $after: String, $last: Int, $before: String) { ${selection} }`;
const rootPage = async (village, list, variables) =>
  (await village.data(operation(list, `page: ${ROOTS[list]}(${ARGS}) ${PAGE}`), variables)).page;
const idsIn = (page) => page.nodes.map((node) => node.databaseId);

const size = fc.option(fc.nat(5), { freq: 2 });
const windows = fc.record({
  first: size,
  last: size,
  after: fc.option(fc.nat(), { freq: 2 }),
  before: fc.option(fc.nat(), { freq: 2 }),
});

/** Asks for a window of a list, with cursors from any rows at all, and checks each owner's page. */
async function checkWindow(village, model, list, { filter, orderBy, window }, order, ask) {
  const everyone = model.select(model[list], {}, order);
  const { edges } = await rootPage(village, list, { orderBy: order });
  const [after, before] = [window.after, window.before].map((n) => (n === null ? null : n % everyone.length));
  const { first, last } = window;
  const pages = await ask({
    filter,
    orderBy,
    first,
    last,
    after: edges[after]?.cursor,
    before: edges[before]?.cursor,
  });

  for (const [page, candidates] of pages) {
    const rows = model.select(candidates, filter, order);
    const early = rows.filter((row) => after !== null && everyone.indexOf(row) <= after);
    const late = rows.filter((row) => before !== null && everyone.indexOf(row) >= before);
    const between = rows.filter((row) => !early.includes(row) && !late.includes(row));
    const head = between.slice(0, first ?? between.length);
    const shown = head.slice(Math.max(0, head.length - (last ?? head.length)));
    const cursors = shown.map((row) => edges[everyone.indexOf(row)].cursor);

    expect(page).toEqual({
      totalCount: rows.length,
      edgeCount: shown.length,
      nodes: shown.map(({ id }) => ({ databaseId: id })),
      edges: cursors.map((cursor) => ({ cursor })),
      pageInfo: {
        hasNextPage: late.length > 0 || head.length < between.length,
        hasPreviousPage: early.length > 0 || shown.length < head.length,
        startCursor: cursors.at(0) ?? null,
        endCursor: cursors.at(-1) ?? null,
      },
    });
  }
}

const questions = (list) =>
  fc.array(
    fc.record({ filter: fc.oneof(fc.constant({}), filters[list]), orderBy: orders[list], window: windows }),
    { minLength: 5, maxLength: 5 },
  );

test.each(Object.keys(ROOTS))('any window of the village’s %s is the model’s', async (list) => {
  const village = openVillage();
  await holds(40, villages, questions(list), async (records, asked) => {
    village.load(records);
    const model = modelOf(records);
    for (const question of asked) {
      await checkWindow(village, model, list, question, question.orderBy, async (variables) => [
        [await rootPage(village, list, variables), model[list]],
      ]);
    }
  });
});

const NESTED = [
  ['houses', 'streets', 'houses(', (model, street) => model.housesOn(street)],
  ['people', 'houses', 'residents(', (model, house) => model.residentsOf(house)],
  ...Object.keys(relativeIds).map((kind) => [
    'people',
    'people',
    `relationships(relationship: ${kind},`,
    (model, { id }) => model.relatives(id, kind).map(model.person),
  ]),
];

test.each(NESTED)(
  'any window of %s under %s { %s …) } is the model’s',
  async (list, owners, field, rowsOf) => {
    const village = openVillage();
    await holds(15, villages, questions(list), async (records, asked) => {
      village.load(records);
      const model = modelOf(records);
      for (const question of asked) {
        const order =
          list === 'houses' && question.orderBy.length === 0 ? [{ field: 'number' }] : question.orderBy;
        await checkWindow(village, model, list, question, order, async (variables) => {
          const query = operation(
            list,
            `owners: ${ROOTS[owners]} { nodes { page: ${field} ${ARGS}) ${PAGE} } }`,
          );
          const { nodes } = (await village.data(query, variables)).owners;
          return model[owners].map((owner, i) => [nodes[i].page, rowsOf(model, owner)]);
        });
      }
    });
  },
);

test.each(Object.keys(ROOTS))('any filter picks the model’s %s, and `not` picks the rest', async (list) => {
  const village = openVillage();
  await holds(
    40,
    villages,
    fc.array(filters[list], { minLength: 8, maxLength: 8 }),
    async (records, asked) => {
      village.load(records);
      const model = modelOf(records);
      for (const filter of asked) {
        const wanted = model.select(model[list], filter).map(({ id }) => id);
        expect(idsIn(await rootPage(village, list, { filter }))).toEqual(wanted);
        expect(idsIn(await rootPage(village, list, { filter: { not: filter } }))).toEqual(
          model[list].map(({ id }) => id).filter((id) => !wanted.includes(id)),
        );
      }
    },
  );
});

test('paging meets everyone who stays exactly once, as others come and go', async () => {
  const village = openVillage();
  const comings = fc.array(
    changes.filter(([name]) => name === 'addPerson' || name === 'removePerson'),
    { maxLength: 8 },
  );
  await holds(
    40,
    villages,
    orders.people,
    fc.boolean(),
    comings,
    async (records, orderBy, backwards, between) => {
      village.load(records);
      const seen = [];
      const removed = new Set();
      for (let cursor = null, turn = 0, more = true; more; turn++) {
        const page = await rootPage(
          village,
          'people',
          backwards ? { orderBy, last: 2, before: cursor } : { orderBy, first: 2, after: cursor },
        );
        const { startCursor, endCursor, hasNextPage, hasPreviousPage } = page.pageInfo;
        seen.push(...(backwards ? idsIn(page).reverse() : idsIn(page)));
        [cursor, more] = backwards ? [startCursor, hasPreviousPage] : [endCursor, hasNextPage];
        if (between[turn]) await village.change(...between[turn]);
        // The cursor's own row goes too, every other page.
        if (turn % 2 === 0 && seen.length > 0)
          await village.change('removePerson', { person: btoa(`Person:${seen.at(-1)}`) });
        const left = village.records().people.map(({ id }) => id);
        for (const { id } of records.people) if (!left.includes(id)) removed.add(id);
      }

      const stayed = modelOf(records)
        .select(records.people, {}, orderBy)
        .map(({ id }) => id)
        .filter((id) => !removed.has(id));
      expect(new Set(seen).size).toBe(seen.length);
      expect((backwards ? seen.reverse() : seen).filter((id) => stayed.includes(id))).toEqual(stayed);
    },
  );
});
