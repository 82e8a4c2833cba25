import type { ReactNode } from 'react';
import { Checkbox } from '../../../shared/forms/Checkbox.tsx';
import { ChoiceField } from '../../../shared/forms/ChoiceField.tsx';
import { TextField } from '../../../shared/forms/TextField.tsx';
import type { FieldProps } from '../../../shared/forms/useFields.ts';
import { type ChoiceDetail, DETAIL_KINDS } from '../details.ts';
import { useMessages } from '../messages.ts';
import type { PersonDraft } from './person-draft.ts';

interface Props {
  field<Name extends keyof PersonDraft>(name: Name): FieldProps<PersonDraft[Name]>;
  /** More fields, to go before the last. */
  children: ReactNode;
}

/** The fields that adding a person and editing one have in common. */
export function PersonFields({ field, children }: Props) {
  const t = useMessages();
  return (
    <>
      <div className="field-pair">
        <TextField label={t.name} {...field('name')} autoFocus />
        <TextField label={t.family} {...field('family')} />
        <TextField label={t.suffix} {...field('suffix')} />
        <Checkbox label={t.surnameFirst} {...field('surnameFirst')} />
        {DETAIL_KINDS.map(([name, kind]) => {
          const label = t.details[name];
          const { value, ...control } = field(name);
          if (kind === 'flag')
            return <Checkbox key={name} label={label} {...control} value={value === true} />;
          if (kind === 'choice') {
            const choices: Record<string, string> = t.choices[name as ChoiceDetail];
            const choice = value as string | null;
            return <ChoiceField key={name} label={label} choices={choices} {...control} value={choice} />;
          }
          return (
            <TextField
              key={name}
              {...control}
              value={String(value)}
              label={t.optional(label)}
              hint={kind === 'date' ? t.dateHint : undefined}
              inputMode={kind === 'number' ? 'numeric' : undefined}
              isMultiline={kind === 'lines'}
            />
          );
        })}
      </div>
      {children}
      <Checkbox label={t.isPrivate} {...field('isPrivate')} />
    </>
  );
}
