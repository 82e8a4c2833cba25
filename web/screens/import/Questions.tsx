import { useLanguage } from '../../shared/language/language.ts';
import { Section } from '../../shared/ui/Section.tsx';
import { useFieldMessages } from './field-messages.ts';
import { useMessages } from './messages.ts';
import { useEncodingMessages } from './option-messages.ts';
import type { Choices, Column, ColumnMapping, Field, Outcome } from './server-types.d.ts';
import type { ChoiceProps } from './useImport.ts';

interface Answer {
  label: string;
  /** Some text from the file, read as this answer says. */
  sample?: string;
  choices: Choices;
}

type Unclear = Extract<Outcome, { kind: 'encoding' | 'part' | 'columns' }>;

function useQuestions(outcome: Unclear, choices: Choices): { text: string; answers: Answer[] }[] {
  const t = useMessages();
  const fields = useFieldMessages();
  const encodings = useEncodingMessages();
  const language = useLanguage();

  if (outcome.kind === 'encoding') {
    const answers = outcome.candidates.map(({ encoding, sample }) => ({
      label: encodings[encoding] ?? encoding,
      sample,
      choices: { encoding },
    }));
    return [{ text: t.whichEncoding(outcome.line), answers }];
  }

  if (outcome.kind === 'part') {
    const { choice, problem, parts } = outcome;
    const answers = (parts[choice]?.names ?? []).map((name) => ({
      label: name,
      choices: { [choice]: name },
    }));
    return [{ text: `${problem[language]} ${t.whichPart[choice]}`, answers }];
  }

  const mapping = (more: ColumnMapping) => ({ columns: { ...choices.columns, ...more } });
  const samplesOf = (column: Column) => column.samples.join(', ');

  const whichField = (column: Column, candidates: Field[]) => ({
    text: t.whichField(t.column(column), samplesOf(column)),
    answers: [...candidates, 'ignore' as const].map((field) => ({
      label: fields[field],
      choices: mapping({ [column.position]: field }),
    })),
  });

  const whichColumn = (field: Field, rivals: Column[]) => ({
    text: t.whichColumn(fields[field]),
    answers: rivals.map((column) => ({
      label: t.column(column),
      sample: samplesOf(column),
      choices: mapping(
        Object.fromEntries(rivals.map((rival) => [rival.position, rival === column ? field : 'ignore'])),
      ),
    })),
  });

  return outcome.ambiguities.map(({ positions, candidates }) => {
    const rivals = outcome.columns.filter(({ position }) => positions.includes(position));
    if (candidates[0] && candidates.length === 1) return whichColumn(candidates[0], rivals);
    if (rivals[0] && rivals.length === 1) return whichField(rivals[0], candidates);
    return { text: t.whereAreNames, answers: [] };
  });
}

/** What the server must be told before it can read the file. */
export function Questions({ outcome, choices, onChoose }: ChoiceProps & { outcome: Unclear }) {
  const t = useMessages();
  const questions = useQuestions(outcome, choices);
  return (
    <Section title={t.questions}>
      {questions.map(({ text, answers }, place) => (
        <fieldset key={place} className="field question">
          <legend>{text}</legend>
          <div className="buttons">
            {answers.map(({ label, sample, choices }) => (
              <button key={label} type="button" className="button" onClick={() => onChoose(choices)}>
                {label} {sample && <small>{sample}</small>}
              </button>
            ))}
          </div>
        </fieldset>
      ))}
    </Section>
  );
}
