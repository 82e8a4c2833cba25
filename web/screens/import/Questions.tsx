import { useLanguage, useMessages } from '../../shared/language/language.ts';
import { Section } from '../../shared/ui/Section.tsx';
import { fieldMessages } from './field-messages.ts';
import { messages } from './messages.ts';
import { encodingMessages } from './option-messages.ts';
import type { Ambiguity, Choices, Column, ColumnMapping, Field, Outcome } from './server-types.d.ts';

interface Answer {
  label: string;
  /** Some text from the file, read as this answer says. */
  sample?: string;
  choices: Choices;
}

interface Asking {
  onAnswer(choices: Choices): void;
}

function Question({ text, answers, onAnswer }: Asking & { text: string; answers: Answer[] }) {
  return (
    <fieldset className="field question">
      <legend>{text}</legend>
      <div className="buttons">
        {answers.map(({ label, sample, choices }) => (
          <button key={label} type="button" className="button" onClick={() => onAnswer(choices)}>
            {label} {sample && <small>{sample}</small>}
          </button>
        ))}
      </div>
    </fieldset>
  );
}

export function EncodingQuestion({
  line,
  candidates,
  onAnswer,
}: Asking & Extract<Outcome, { kind: 'encoding' }>) {
  const encodings = useMessages(encodingMessages);
  const t = useMessages(messages);
  const answers = candidates.map(({ encoding, sample }) => ({
    label: encodings[encoding] ?? encoding,
    sample,
    choices: { encoding },
  }));
  return (
    <Section title={t.questions}>
      <Question text={t.whichEncoding(line)} answers={answers} onAnswer={onAnswer} />
    </Section>
  );
}

export function PartQuestion({
  choice,
  problem,
  parts,
  onAnswer,
}: Asking & Extract<Outcome, { kind: 'part' }>) {
  const t = useMessages(messages);
  const language = useLanguage();
  const answers = (parts[choice]?.names ?? []).map((name) => ({ label: name, choices: { [choice]: name } }));
  return (
    <Section title={t.questions}>
      <Question text={`${problem[language]} ${t.whichPart[choice]}`} answers={answers} onAnswer={onAnswer} />
    </Section>
  );
}

interface Props extends Asking {
  columns: Column[];
  ambiguities: Ambiguity[];
  choices: Choices;
}

export function ColumnQuestions({ columns, ambiguities, choices, onAnswer }: Props) {
  const t = useMessages(messages);
  const fields = useMessages(fieldMessages);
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

  function questionOf({ positions, candidates }: Ambiguity) {
    const rivals = columns.filter(({ position }) => positions.includes(position));
    if (candidates[0] && candidates.length === 1) return whichColumn(candidates[0], rivals);
    if (rivals[0] && rivals.length === 1) return whichField(rivals[0], candidates);
    return { text: t.whereAreNames, answers: [] };
  }

  return (
    <Section title={t.questions}>
      {ambiguities.map((ambiguity) => (
        <Question key={ambiguity.message} {...questionOf(ambiguity)} onAnswer={onAnswer} />
      ))}
    </Section>
  );
}
