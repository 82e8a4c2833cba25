import { assert } from '../../runner/checking/expect.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';

const [FIRST, SECOND] = ['Lôn Newydd 1', 'Lôn Newydd 2'];

const CONNECTIONS = 'Ask for the connection’s `__id`, and pass `connections: [allStreets.__id]`.';
const COUNT = 'A directive changes only the edges. Ask for `viewer { ...StreetCount_viewer }` in';

function expectList(screen: ScreenBench, added: string[], when: string, cause: string) {
  const names = [...screen.facts.streets.map(({ name }) => name), ...added];
  screen.expectTexts(`${when}, the list`, 'ul > li > span', names, cause);
}

async function addTwo(screen: ScreenBench) {
  await screen.show('App');
  await screen.click('Add a street');
  await screen.click('Add a street');
}

export const check = screenCheck({
  async 'The streets are listed, each with its own key'(screen) {
    await screen.show('App');
    expectList(screen, [], 'At first', 'The starter did this already. Keep its list.');
    const size = screen.network.requests[0]?.query.match(/allStreets\(\s*(\w+: \d+)/)?.[1];
    assert(size === 'first: 100', 'Keep the starter’s `allStreets(first: 100)`, which is the largest page.');
    await screen.expectKeys('li');
  },
  async 'A new street joins the end of the list'(screen) {
    await addTwo(screen);
    expectList(
      screen,
      [FIRST, SECOND],
      'After two streets are added',
      `Ask for \`streetEdge @appendEdge(connections: $connections)\`, with \`node { ...StreetRow_street }\` inside it. ${CONNECTIONS}`,
    );
    assert(
      screen.find('button', `Remove ${FIRST}`),
      'The new row has no Remove button, because the store lacks some of its fields. In the edge’s `node`, spread `...StreetRow_street`.',
    );
  },
  async 'A removed street leaves the list'(screen) {
    await addTwo(screen);
    const cause = `Ask for \`removedId @deleteEdge(connections: $connections)\`. ${CONNECTIONS}`;
    await screen.click(`Remove ${FIRST}`).catch((error) => {
      assert(
        !/null|undefined/.test(String(error)) ||
          !screen.code.sources['Streets.tsx']?.includes('@deleteRecord'),
        `\`@deleteRecord\` leaves an edge whose node is null. ${cause}`,
      );
      throw error;
    });
    expectList(screen, [SECOND], `After ${FIRST} is removed`, cause);
  },
  async 'The count follows both changes, with no other request'(screen) {
    const { length } = screen.facts.streets;
    await addTwo(screen);
    screen.expectText(
      'After adding two, the count',
      'h1',
      `${length + 2} streets`,
      `${COUNT} \`addStreet\`.`,
    );
    await screen.click(`Remove ${SECOND}`);
    screen.expectText(
      'After removing one, the count',
      'h1',
      `${length + 1} streets`,
      `${COUNT} \`removeStreet\`.`,
    );
    screen.expectRequests(4, 'For the screen and three changes', 'Send each mutation once, and no query.');
    assert(
      !screen.network.requests.slice(1).some(({ query }) => query.includes('edges')),
      'A mutation fetches the whole list again, which would lose any later pages. Use `@appendEdge` and `@deleteEdge`.',
    );
  },
});
