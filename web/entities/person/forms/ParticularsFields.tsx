import type { ReactNode } from 'react';
import { Checkbox } from '../../../shared/forms/Checkbox.tsx';
import { TextField } from '../../../shared/forms/TextField.tsx';
import { useMessages } from '../../../shared/language/language.ts';
import { messages } from '../messages.ts';
import { type Sex, SexField } from './SexField.tsx';

export interface Particulars {
  name: string;
  family: string;
  sex: Sex;
  birthYear: string;
  isPrivate: boolean;
}

interface Props {
  value: Particulars;
  onChange(value: Particulars): void;
  /** More fields, to go before the last. */
  children: ReactNode;
}

/** What the register holds about everyone, whether they are being added or corrected. */
export function ParticularsFields({ value, onChange, children }: Props) {
  const t = useMessages(messages);
  const bind = <Field extends keyof Particulars>(field: Field) => ({
    value: value[field],
    onChange: (next: Particulars[Field]) => onChange({ ...value, [field]: next }),
  });
  return (
    <>
      <div className="field-pair">
        <TextField name="name" label={t.name} {...bind('name')} autoFocus />
        <TextField name="family" label={t.family} {...bind('family')} />
      </div>
      <SexField {...bind('sex')} />
      <TextField name="birthYear" label={t.birthYear} inputMode="numeric" {...bind('birthYear')} />
      {children}
      <Checkbox label={t.isPrivate} {...bind('isPrivate')} />
    </>
  );
}
