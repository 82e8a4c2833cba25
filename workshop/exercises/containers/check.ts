import { assert } from '../../runner/checking/expect.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';

const CAUSE =
  'Export the container as OldSign. In its object of fragments, the key must be the name of the prop to fill, which is `street`.';

export const check = screenCheck({
  async 'The old sign shows the street’s name'(screen) {
    await screen.show('App', { id: 2 });
    screen.expectText('The old sign', 'section', `With a container: ${screen.facts.street(2).name}`, CAUSE);
  },
  async 'It follows the store, as the new one does'(screen) {
    await screen.show('App', { id: 2 });
    await screen.editStore('Street', 2, { name: 'Heol y Gog' });
    screen.expectText(
      'After the street is renamed in the store, the old sign',
      'section',
      'With a container: Heol y Gog',
      CAUSE,
    );
  },
  'OldSign is a container'({ code }) {
    // Relay names each container after the component inside it.
    const { displayName } = code.get<{ displayName?: string }>('OldSign.tsx', 'OldSign');
    assert(
      displayName?.startsWith('Relay('),
      'That works, but this exercise is about containers. Export what `createFragmentContainer` returns.',
    );
  },
});
