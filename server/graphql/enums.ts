import type { EnumRef } from '@pothos/core';
import type { Choices } from '../village/entities/fields.ts';
import { SEX } from '../village/entities/person.ts';
import type { Language } from '../village/language.ts';
import { builder, type SchemaTypes } from './builder.ts';
import { describedValues, RELATIONSHIP } from './shared.ts';

export const RelationshipType = builder.enumType('Relationship', RELATIONSHIP);

const enums = new Map<Choices, unknown>();

/** The enum for a `choice` field's values, which is defined the first time that it is asked for. */
export function enumFor<Value extends string>(choices: Choices<Value>) {
  const { name, description, values } = choices;
  if (!enums.has(choices))
    enums.set(choices, builder.enumType(name, { description, values: describedValues<string>(values) }));
  return enums.get(choices) as EnumRef<SchemaTypes, Value>;
}

export const SexType = enumFor(SEX);

const LanguageType = builder.enumType('Language', {
  description: 'A language for the village’s words.',
  values: describedValues<Language>({ en: 'English.', cy: 'Welsh (Cymraeg), model-written.' }),
});

/** The argument of every field whose text is translated. */
export const languageArgs = builder.args((t) => ({
  language: t.field({ type: LanguageType, defaultValue: 'en', description: 'The language to answer in.' }),
}));
