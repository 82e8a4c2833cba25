import { TextField } from '../../../shared/forms/TextField.tsx';
import { useMessages } from '../../../shared/language/language.ts';
import { messages } from '../messages.ts';

export interface Door {
  number: string;
  name: string;
}

export function DoorFields({ value, onChange }: { value: Door; onChange(value: Door): void }) {
  const t = useMessages(messages);
  return (
    <>
      <p className="soft">{t.doorHint}</p>
      <div className="field-pair">
        <TextField
          name="number"
          label={t.number}
          inputMode="numeric"
          value={value.number}
          onChange={(number) => onChange({ ...value, number })}
          autoFocus
        />
        <TextField
          name="name"
          label={t.doorName}
          value={value.name}
          onChange={(name) => onChange({ ...value, name })}
        />
      </div>
    </>
  );
}
