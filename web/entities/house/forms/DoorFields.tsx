import { TextField } from '../../../shared/forms/TextField.tsx';
import type { FieldProps } from '../../../shared/forms/useFields.ts';
import { useMessages } from '../messages.ts';

export function DoorFields({ field }: { field(name: 'number' | 'name'): FieldProps<string> }) {
  const t = useMessages();
  return (
    <>
      <p className="soft">{t.doorHint}</p>
      <div className="field-pair">
        <TextField label={t.number} inputMode="numeric" {...field('number')} autoFocus />
        <TextField label={t.doorName} {...field('name')} />
      </div>
    </>
  );
}
