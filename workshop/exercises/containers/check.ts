import { insist } from '../../runner/checking/expect.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';

export const check = screenCheck({
  async 'The old sign shows the street’s name'(screen) {
    await screen.show('App', { id: 2 });
    screen.expectTexts('The old sign', 'section', [`With a container: ${screen.facts.street(2).name}`]);
  },
  async 'It follows the store, as the new one does'(screen) {
    await screen.show('App', { id: 2 });
    await screen.editStore('Street', 2, { name: 'Heol y Gog' });
    screen.expectTexts('After the street is renamed in the store, the old sign', 'section', [
      'With a container: Heol y Gog',
    ]);
  },
  'OldSign is a container'({ code }) {
    // Relay names each container after the component inside it.
    const { displayName } = code.get<{ displayName?: string }>('OldSign.tsx', 'OldSign');
    insist(
      displayName?.startsWith('Relay('),
      'That works, but this once, export what createFragmentContainer returns.',
    );
  },
});
