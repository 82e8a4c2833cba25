import { defineMessages } from '../../shared/language/language.ts';
import { lessons } from './contents.ts';
import { chosenPath, isOn, useLearningPath } from './learning-path.ts';
import { SHORT_PATHS } from './lesson.ts';
import { useMessages } from './messages.ts';

// Apart from messages.ts, so that a lesson does not download them.
const usePickerMessages = defineMessages({
  en: {
    question: 'How long do you have?',
    lessons: (count: number) => `${count} lessons`,
    '90-minutes': 'Queries and mutations, then a first look at Relay. The end needs a little React.',
    'half-day': 'From a first query to an app of your own. You need to know a little React.',
    whole: 'Every lesson, at your own pace. It teaches the React that you need.',
  },
  cy: {
    question: 'Faint o amser sydd gennych?',
    lessons: (count) => `${count} o wersi`,
    '90-minutes': 'Ymholiadau a newidiadau, yna cip ar Relay. Mae angen ychydig o React ar y diwedd.',
    'half-day': 'O’r ymholiad cyntaf i’ch ap eich hun. Mae angen gwybod ychydig o React.',
    whole: 'Pob gwers, wrth eich pwysau. Mae’n dysgu’r React sydd ei angen arnoch.',
  },
});

export function PathPicker() {
  const { pathNames } = useMessages();
  const t = usePickerMessages();
  const chosen = useLearningPath();
  return (
    <fieldset className="path-picker">
      <legend>{t.question}</legend>
      {[...SHORT_PATHS, 'whole' as const].map((name) => (
        <label key={name} className="card" data-checked={name === chosen || undefined}>
          <input type="radio" name="path" checked={name === chosen} onChange={() => chosenPath.set(name)} />
          <b>{pathNames[name]}</b>{' '}
          <span className="eyebrow">{t.lessons(lessons.filter((lesson) => isOn(name, lesson)).length)}</span>{' '}
          <span className="soft">{t[name]}</span>
        </label>
      ))}
    </fieldset>
  );
}
