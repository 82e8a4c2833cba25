import type { ReactNode } from 'react';
import { Checkbox } from '../../../shared/forms/Checkbox.tsx';
import { ChoiceField } from '../../../shared/forms/ChoiceField.tsx';
import { TextField } from '../../../shared/forms/TextField.tsx';
import { useMessages } from '../../../shared/language/language.ts';
import { type ChoiceDetail, DETAIL_KINDS } from '../details.ts';
import { messages } from '../messages.ts';
import type { PersonDraft } from './person-draft.ts';

interface Props {
  value: PersonDraft;
  onChange(value: PersonDraft): void;
  /** More fields, to go before the last. */
  children: ReactNode;
}

/** The fields that adding a person and editing one have in common. */
export function PersonFields({ value, onChange, children }: Props) {
  const t = useMessages(messages);
  const bind = <Value,>(name: keyof PersonDraft) => ({
    name,
    value: value[name] as Value,
    onChange: (next: Value) => onChange({ ...value, [name]: next }),
  });
  return (
    <>
      <div className="field-pair">
        <TextField label={t.name} {...bind<string>('name')} autoFocus />
        <TextField label={t.family} {...bind<string>('family')} />
        <TextField label={t.suffix} {...bind<string>('suffix')} />
        <Checkbox label={t.surnameFirst} {...bind<boolean>('surnameFirst')} />
        {DETAIL_KINDS.map(([name, kind]) => {
          const label = t.details[name];
          if (kind === 'flag')
            return (
              <Checkbox key={name} label={label} {...bind<boolean>(name)} value={value[name] === true} />
            );
          if (kind === 'choice') {
            const choices: Record<string, string> = t.choices[name as ChoiceDetail];
            return <ChoiceField key={name} label={label} choices={choices} {...bind<string | null>(name)} />;
          }
          return (
            <TextField
              key={name}
              label={t.optional(label)}
              hint={kind === 'date' ? t.dateHint : undefined}
              inputMode={kind === 'number' ? 'numeric' : undefined}
              isMultiline={kind === 'lines'}
              {...bind<string>(name)}
            />
          );
        })}
      </div>
      {children}
      <Checkbox label={t.isPrivate} {...bind<boolean>('isPrivate')} />
    </>
  );
}
