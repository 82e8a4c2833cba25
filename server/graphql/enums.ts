import type { Language } from '../village/language.ts';
import type { Sex } from '../village/queries/rows.ts';
import { builder } from './builder.ts';
import { describedValues, RELATIONSHIP } from './shared.ts';

export const RelationshipType = builder.enumType('Relationship', RELATIONSHIP);

export const SexType = builder.enumType('Sex', {
  description:
    'A person’s sex, as recorded. It decides only which word names them: mother, father or parent.',
  values: describedValues<Sex>({
    female: 'A woman or girl.',
    male: 'A man or boy.',
    other: 'Neither; named with neutral words.',
  }),
});

const LanguageType = builder.enumType('Language', {
  description: 'A language for the village’s words.',
  values: describedValues<Language>({ en: 'English.', cy: 'Welsh (Cymraeg), model-written.' }),
});

/** The argument of every field that gives words. */
export const languageArgs = builder.args((t) => ({
  language: t.field({ type: LanguageType, defaultValue: 'en', description: 'The language to answer in.' }),
}));
