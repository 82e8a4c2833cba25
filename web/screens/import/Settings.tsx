import { SelectField } from '../../shared/forms/SelectField.tsx';
import { TextField } from '../../shared/forms/TextField.tsx';
import { useMessages } from '../../shared/language/language.ts';
import { messages } from './messages.ts';
import type { Choices, Preview } from './server-types.d.ts';

const ENCODINGS = ['utf-8', 'windows-1252', 'macintosh', 'cp850', 'windows-1250', 'windows-1251', 'ansel'];

interface Props {
  preview: Preview | undefined;
  hasColumns: boolean;
  choices: Choices;
  onChoose(changes: Choices, isTyped?: boolean): void;
}

/** The choices that change how a file is read. */
export function Settings({ preview, hasColumns, choices, onChoose }: Props) {
  const t = useMessages(messages);
  const suggestedYear = choices.year === undefined && preview?.suggestedYear;
  const number = (choice: 'year' | 'headerLine') => ({
    name: choice,
    inputMode: 'numeric' as const,
    value: String(choices[choice] ?? ''),
    onChange: (text: string) =>
      /^\d{0,4}$/.test(text) && onChoose({ [choice]: text ? Number(text) : undefined }, true),
  });
  const lacksYear = preview?.notes.some(({ reason }) => reason === 'agesWithoutYear');

  return (
    <div className="import-fields">
      {preview?.format !== 'json' && (
        <div className={lacksYear ? 'field question' : 'field'}>
          <TextField
            {...number('year')}
            label={hasColumns ? t.censusYear : t.treeYear}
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
      <SelectField
        label={t.encoding}
        hint={t.encodingHint}
        options={{
          '': t.automatic(choices.encoding ? undefined : preview?.encoding),
          ...Object.fromEntries(ENCODINGS.map((name) => [name, name])),
        }}
        value={choices.encoding ?? ''}
        onChange={({ target }) => onChoose({ encoding: target.value || undefined })}
      />
      {hasColumns && <TextField {...number('headerLine')} label={t.headerLine} hint={t.headerLineHint} />}
    </div>
  );
}
