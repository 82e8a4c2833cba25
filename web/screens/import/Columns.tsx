import { SelectField } from '../../shared/forms/SelectField.tsx';
import { Section } from '../../shared/ui/Section.tsx';
import { useFieldMessages } from './field-messages.ts';
import { useMessages } from './messages.ts';
import type { Column } from './server-types.d.ts';
import type { ChoiceProps } from './useImport.ts';

interface Props extends ChoiceProps {
  columns: Column[];
  /** Whether the list of columns starts open. */
  isOpen: boolean;
}

export function Columns({ columns, isOpen, choices, onChoose }: Props) {
  const t = useMessages();
  const fields = useFieldMessages();
  // A CSV file that Pentref exported has fixed columns, so there is nothing to choose.
  if (columns.some(({ field }) => field === 'pentref')) return null;

  return (
    <Section title={t.controls.columns}>
      <details className="card import-details" open={isOpen || undefined}>
        <summary>
          {t.columnsRead(columns.filter(({ field }) => field).length, columns.length)}
          <span className="soft">
            {columns.flatMap(({ header, field }) => (field && header) || []).join(', ')}
          </span>
        </summary>
        <div className="import-fields">
          {columns.map((column) => (
            <SelectField
              key={column.position}
              label={t.column(column)}
              hint={column.samples.join(' · ')}
              options={fields}
              value={choices.columns?.[column.position] ?? column.field ?? 'ignore'}
              onChange={({ target }) =>
                onChoose({ columns: { ...choices.columns, [column.position]: target.value } })
              }
            />
          ))}
        </div>
      </details>
    </Section>
  );
}
