import '../../runner/checking/dom.ts';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { RelayEnvironmentProvider } from 'react-relay';
import type { GraphQLResponse } from 'relay-runtime';
import type { Check } from '../../runner/checking/check.ts';
import { assert } from '../../runner/checking/expect.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';
import { isSubscription, latestMessage } from './latest-message.ts';

const SUBSCRIBE = 'Call `useSubscription({ subscription, variables })` in `useNews`.';

const openOn = ({ network }: ScreenBench) => network.subscriptions.filter(({ isOpen }) => isOpen);

/** Moves person 1 as another browser would, and tells each subscriber. Returns the event's summary. */
async function moveElsewhere(screen: ScreenBench): Promise<string> {
  await screen.click('Move them from another browser');
  const { data } = screen.network.requests.at(-1) as { data: { move: { event: { summary: string } } } };
  for (const { send, ...request } of openOn(screen)) {
    const message = await latestMessage(screen.village, request);
    await act(async () => send(message as GraphQLResponse));
  }
  await screen.answer();
  return data.move.event.summary;
}

const { steps, answer } = screenCheck({
  async 'The screen subscribes to villageChanged'(screen) {
    await screen.show('App').catch((error) => {
      assert(
        !(error instanceof TypeError && error.message.includes('default')),
        `Relay was given no subscription. Check the spelling of the object’s keys. ${SUBSCRIBE}`,
      );
      throw error;
    });
    const [subscription, ...others] = openOn(screen);
    assert(subscription, `No subscription is open. ${SUBSCRIBE}`);
    assert(
      others.length === 0,
      `${others.length + 1} subscriptions are open, but one is enough. ${SUBSCRIBE}`,
    );
    assert(subscription.query.includes('villageChanged'), 'Subscribe to the field `villageChanged`.');
  },
  async 'It does not subscribe again when it renders again'(screen) {
    await screen.show('App');
    await screen.show('App');
    assert(
      screen.network.subscriptions.length === 1,
      'Each render opens a new subscription, so a message could be lost between the two. Keep the object that you give to `useSubscription` with `useMemo(() => ({ … }), [connectionId])`.',
    );
  },
  async 'Each event joins the start of the news'(screen) {
    await screen.show('App');
    const [first, second] = [await moveElsewhere(screen), await moveElsewhere(screen)];
    const hasItems = screen.elements('li').length > 0;
    assert(
      hasItems,
      'Two events were sent, but the news is empty. After `villageChanged`, add `@prependNode(connections: $connections, edgeTypeName: "EventEdge")`, and pass `connections: [connectionId]` in the variables.',
    );
    screen.expectTexts(
      'After two moves, the news',
      'li',
      [second, first],
      'Use `@prependNode`, so that the newest is first. Spread `...NewsItem_event`, so that each has its text.',
    );
    const records = Object.values(screen.network.environment.getStore().getSource().toJSON());
    assert(
      records.some((record) => record?.__typename === 'EventEdge'),
      'The new edges have the wrong type in the store. Write `edgeTypeName: "EventEdge"`.',
    );
  },
  async 'The heading follows the move, with no query'(screen) {
    const { person, house, address } = screen.facts;
    await screen.show('App');
    await moveElsewhere(screen);
    screen.expectText(
      'After the move, the heading',
      'h1',
      `${person(1).name} lives at ${address(house(3))}`,
      'The store learns only what the subscription asks for. Add `people { ...Address_person }`.',
    );
    screen.expectRequests(2, 'For the screen and the move', 'Each message brings all that you need.');
  },
  async 'It subscribes again if it is given another list'(screen) {
    const useNews = screen.code.get<(connectionId: string) => void>('useNews.ts', 'useNews');
    const News = ({ id }: { id: string }) => void useNews(id);
    const { environment } = screen.network;
    const root = createRoot(document.createElement('div'));
    for (const id of ['news', 'news-of-one-street']) {
      const children = createElement(News, { id });
      await act(async () => root.render(createElement(RelayEnvironmentProvider, { environment, children })));
    }
    const variables = JSON.stringify(openOn(screen).map((each) => each.variables));
    await act(async () => root.unmount());
    assert(
      variables.includes('news-of-one-street'),
      'After `connectionId` changes, the subscription still has the old one. The second argument of `useMemo` lists the values that it uses: `[connectionId]`.',
    );
  },
  async 'The subscription ends when the screen goes'(screen) {
    await screen.show('App');
    await screen.close();
    assert(
      openOn(screen).length === 0,
      'The screen has gone, but its subscription is still open. `useSubscription` closes it for you. With `requestSubscription`, call `dispose` when the effect is cleaned up.',
    );
  },
});

export const check: Check = {
  steps,
  async answer(trial, request) {
    const operation = JSON.parse(request.body);
    if (!isSubscription(operation.query)) return answer(trial, request);
    return { response: await latestMessage(trial.village, operation) };
  },
};
