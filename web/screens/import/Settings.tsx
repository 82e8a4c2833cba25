import { SelectField } from '../../shared/forms/SelectField.tsx';
import { TextField } from '../../shared/forms/TextField.tsx';
import { useMessages } from './messages.ts';
import { useEncodingMessages, useNameOrderMessages } from './option-messages.ts';
import type { Choices, Parts, Preview, Reason } from './server-types.d.ts';
import type { ChoiceProps } from './useImport.ts';

interface Props extends ChoiceProps {
  preview: Preview | undefined;
  parts: Parts;
  hasColumns: boolean;
}

/** The choices that change how a file is read. */
export function Settings({ preview, parts, hasColumns, choices, onChoose }: Props) {
  const t = useMessages();
  const encodings = useEncodingMessages();
  const orders = useNameOrderMessages();
  const suggestedYear = choices.year === undefined && preview?.suggestedYear;
  const number = (choice: 'year' | 'headerLine') => ({
    name: choice,
    inputMode: 'numeric' as const,
    value: String(choices[choice] ?? ''),
    onChange: (text: string) =>
      /^\d{0,4}$/.test(text) && onChoose({ [choice]: text ? Number(text) : undefined }, true),
  });
  const firstLine = (wanted: Reason) => preview?.notes.find(({ reason }) => reason === wanted)?.lines[0];
  const lacksYear = firstLine('agesWithoutYear');
  const unclearName = firstLine('unclearNameOrder');
  const foundOrder = preview?.nameOrder;

  return (
    <div className="import-fields">
      {(['entry', 'sheet'] as const).map((choice) => {
        const { names = [], chosen, unread = 0 } = parts[choice] ?? {};
        return (
          chosen &&
          unread > 0 && (
            <SelectField
              key={choice}
              label={t.controls[choice]}
              hint={t.othersUnread(unread)}
              options={Object.fromEntries(names.map((name) => [name, name]))}
              value={choices[choice] ?? chosen}
              onChange={({ target }) => onChoose({ [choice]: target.value })}
            />
          )
        );
      })}
      {(preview ? preview.format !== 'json' : hasColumns || choices.year !== undefined) && (
        <div className={lacksYear ? 'field question' : 'field'}>
          <TextField
            {...number('year')}
            label={hasColumns ? t.controls.year : t.treeYear}
            hint={lacksYear ? t.lacksYear : hasColumns ? t.censusYearHint : t.treeYearHint}
          />
          {suggestedYear && (
            <button
              type="button"
              className="button"
              onClick={({ currentTarget }) => {
                currentTarget.parentElement?.querySelector('input')?.focus();
                onChoose({ year: suggestedYear });
              }}
            >
              {t.useYear(suggestedYear)}
            </button>
          )}
        </div>
      )}
      {(foundOrder || choices.nameOrder) && (
        <div className={unclearName ? 'field question' : 'field'}>
          <SelectField
            label={t.controls.nameOrder}
            hint={unclearName ? t.unclearNameOrder(unclearName.text) : t.nameOrderHint}
            options={{
              '': t.automatic(
                !choices.nameOrder && foundOrder ? orders[foundOrder].toLowerCase() : undefined,
              ),
              ...orders,
            }}
            value={choices.nameOrder ?? ''}
            onChange={({ target }) =>
              onChoose({ nameOrder: (target.value || undefined) as Choices['nameOrder'] })
            }
          />
        </div>
      )}
      {!parts.sheet && (
        <SelectField
          label={t.controls.encoding}
          hint={t.encodingHint}
          options={{ '': t.automatic(choices.encoding ? undefined : preview?.encoding), ...encodings }}
          value={choices.encoding ?? ''}
          onChange={({ target }) => onChoose({ encoding: target.value || undefined })}
        />
      )}
      {hasColumns && (
        <TextField {...number('headerLine')} label={t.controls.headerLine} hint={t.headerLineHint} />
      )}
    </div>
  );
}
