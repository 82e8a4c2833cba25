import { expectSame } from '../../runner/checking/expect.ts';
import { screenCheck } from '../../runner/checking/screen-bench.ts';

export const check = screenCheck({
  async 'The heading is their full name'(screen) {
    for (const { name, family, birthYear } of screen.facts.asProps.people) {
      await screen.show('NamePlate', { name, family, birthYear });
      screen.expectText(
        'The <h2> in the <article>',
        'article h2',
        `${name} ${family}`,
        'Put each value in braces, with a space between them: `{props.name} {props.family}`.',
      );
    }
  },
  async 'The title says whose door it is'(screen) {
    for (const { name, family, birthYear } of screen.facts.asProps.people) {
      await screen.show('NamePlate', { name, family, birthYear });
      // Either apostrophe will do.
      expectSame(
        'The article’s title',
        screen.get('article').title.replace("'", '’'),
        `${name}’s door`,
        'Inside quotes, braces are only text. Put braces around the whole value: `title={props.name + "’s door"}`.',
      );
    }
  },
  async 'The year of birth is there only if it is known'(screen) {
    for (const { name, family, birthYear } of screen.facts.asProps.people) {
      await screen.show('NamePlate', { name, family, birthYear });
      screen.expectTexts(
        `For ${name}, whose birthYear is ${birthYear}, the list of <p>s`,
        'p',
        birthYear ? [`Born ${birthYear}`] : [],
        'Show the whole <p> only if the year is not null: `{props.birthYear !== null && <p>…</p>}`.',
      );
    }
  },
});
