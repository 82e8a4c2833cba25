import { useState } from 'react';
import { SelectField } from '../../shared/forms/SelectField.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import { useFieldMessages } from './field-messages.ts';
import { useMessages } from './messages.ts';
import { useMeaningMessages } from './option-messages.ts';
import type { UnknownValue } from './server-types.d.ts';
import type { ChoiceProps } from './useImport.ts';

interface Props extends ChoiceProps {
  unknown: UnknownValue[];
}

const keyOf = ({ field, value }: UnknownValue) => `${field} ${value}`;

/** Asks what the sheet's own words mean. */
export function Values({ unknown, choices, onChoose }: Props) {
  const t = useMessages();
  const fields = useFieldMessages();
  const meanings = useMeaningMessages();
  // A word that has been explained is no longer unknown, but it stays here so that it can be changed.
  const [listed, setListed] = useState<UnknownValue[]>([]);
  const words = [...new Map([...listed, ...unknown].map((word) => [keyOf(word), word])).values()];
  if (words.length === 0) return null;

  function explain(value: string, meaning: string) {
    setListed(words);
    const { [value]: _, ...others } = choices.values ?? {};
    onChoose({ values: meaning ? { ...others, [value]: meaning } : others });
  }

  return (
    <Section title={t.controls.values}>
      <div className="import-fields">
        {words.map((word) => (
          <SelectField
            key={keyOf(word)}
            label={t.means(word.value)}
            hint={`${fields[word.field]} · ${t.firstOf(word.count, word.line)}`}
            options={{ '': t.unknown, ...meanings[word.field] }}
            value={choices.values?.[word.value] ?? ''}
            onChange={({ target }) => explain(word.value, target.value)}
          />
        ))}
      </div>
    </Section>
  );
}
