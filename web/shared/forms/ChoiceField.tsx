import { useMessages } from './messages.ts';
import { RadioChip } from './RadioChip.tsx';

interface Props<Value extends string> {
  name: string;
  label: string;
  /** The label of each value. */
  choices: Record<Value, string>;
  value: NoInfer<Value> | null;
  onChange(value: NoInfer<Value> | null): void;
}

/** One of a few values, or null for "not recorded". */
export function ChoiceField<Value extends string>({ name, label, choices, value, onChange }: Props<Value>) {
  const t = useMessages();
  return (
    <fieldset className="field">
      <legend>{label}</legend>
      <div className="chips">
        {[...(Object.keys(choices) as Value[]), null].map((choice) => (
          <RadioChip key={choice} name={name} checked={choice === value} onChange={() => onChange(choice)}>
            {choice === null ? t.notRecorded : choices[choice]}
          </RadioChip>
        ))}
      </div>
    </fieldset>
  );
}
