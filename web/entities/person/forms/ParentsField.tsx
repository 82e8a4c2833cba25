import type { Choice } from '../../../shared/forms/Picker.tsx';
import { Icon } from '../../../shared/ui/Icon.tsx';
import { useMessages } from '../messages.ts';
import { PersonPicker } from '../PersonPicker.tsx';

interface Props {
  childId: string;
  value: readonly Choice[];
  onChange(value: readonly Choice[]): void;
}

export function ParentsField({ childId, value, onChange }: Props) {
  const t = useMessages();
  return (
    <fieldset className="field">
      <legend>{t.parents}</legend>
      <div className="chips">
        {value.map((parent) => (
          <button
            key={parent.id}
            type="button"
            className="chip"
            aria-label={t.removeParent(parent.label)}
            onClick={({ currentTarget }) => {
              currentTarget.closest('fieldset')?.querySelector('input')?.focus();
              onChange(value.filter((other) => other !== parent));
            }}
          >
            {parent.label}
            <Icon name="close" />
          </button>
        ))}
      </div>
      <PersonPicker
        name="parents"
        label={t.addParent}
        among={{ not: { id: { in: [childId, ...value.map(({ id }) => id)] } } }}
        value={null}
        onChange={(parent) => parent && onChange([...value.filter(({ id }) => id !== parent.id), parent])}
      />
    </fieldset>
  );
}
