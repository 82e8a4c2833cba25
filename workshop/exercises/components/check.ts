import { expectSame } from '../../runner/checking/expect.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';

export const check = screenCheck({
  async 'The heading is their full name'(screen) {
    for (const { name, family, birthYear } of screen.facts.asProps.people) {
      await screen.show('NamePlate', { name, family, birthYear });
      screen.expectTexts('The <h2> in the <article>', 'article h2', [`${name} ${family}`]);
    }
  },
  async 'The title says whose door it is'(screen) {
    for (const { name, family, birthYear } of screen.facts.asProps.people) {
      await screen.show('NamePlate', { name, family, birthYear });
      // Either apostrophe will do.
      expectSame('The article’s title', screen.get('article').title.replace("'", '’'), `${name}’s door`);
    }
  },
  async 'The year of birth is there only if it is known'(screen) {
    for (const { name, family, birthYear } of screen.facts.asProps.people) {
      await screen.show('NamePlate', { name, family, birthYear });
      screen.expectTexts(
        `For ${name}, whose birthYear is ${birthYear}, the list of <p>s`,
        'p',
        birthYear ? [`Born ${birthYear}`] : [],
      );
    }
  },
});
