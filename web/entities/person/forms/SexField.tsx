import { useMessages } from '../../../shared/language/language.ts';
import { messages } from '../messages.ts';

const SEXES = ['female', 'male', 'other', null] as const;

export type Sex = (typeof SEXES)[number];

export function SexField({ value, onChange }: { value: Sex; onChange(value: Sex): void }) {
  const t = useMessages(messages);
  return (
    <fieldset className="field">
      <legend>{t.sex}</legend>
      <div className="chips">
        {SEXES.map((sex) => (
          <label key={sex} className="chip" data-checked={sex === value || undefined}>
            <input type="radio" name="sex" checked={sex === value} onChange={() => onChange(sex)} />
            {t.sexes[sex ?? 'unknown']}
          </label>
        ))}
      </div>
    </fieldset>
  );
}
