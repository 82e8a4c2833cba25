import { MEANINGS } from '../files/csv/fields.ts';
import { ColumnsError, EncodingError, FileError, ImportError } from '../files/import-errors.ts';
import type { Reason } from '../files/reasons.ts';
import type { ImportReport } from '../files/report.ts';
import { InputError, quoted } from '../village/input-error.ts';

// The flags that settle an import's doubts. The reader's own messages name none, since the page shows them too.

const FLAGS = {
  encoding: '--encoding NAME',
  headerLine: '--header-line N',
  entry: '--entry FILE',
  sheet: '--sheet NAME',
};

export function adviceOn({
  format,
  notes,
  suggestedYear,
  nameOrder,
  unknownValues = [],
}: ImportReport): string[] {
  const has = (...reasons: Reason[]) => notes.some(({ reason }) => reasons.includes(reason));
  const otherOrder = nameOrder === 'surname-first' ? 'forename-first' : 'surname-first';
  const [unknown] = unknownValues;
  return [
    has('guessedEncoding') && 'If letters look wrong, add --encoding.',
    has('presumedDead') && 'To see the village as it was in an earlier year, add --year.',
    has('agesWithoutYear') && `Add --year ${suggestedYear ?? 'YEAR'} to turn ages into years of birth.`,
    has('surnameFirst', 'unclearNameOrder') &&
      `If names are the wrong way round, add --name-order ${otherOrder}.`,
    format !== 'gedcom' &&
      has('presumedHouse') &&
      'If those houses are really towns, add --column HEADER=town.',
    has('unreadColumn') && 'To read another column, add --column HEADER=FIELD.',
    unknown &&
      `To say what a word means, add --value ${quoted(`${unknown.value}=MEANING`)}, with one of ${MEANINGS[unknown.field].join(', ')}.`,
  ].filter((line) => typeof line === 'string');
}

function fixFor(error: ImportError): string[] {
  if (error instanceof EncodingError) {
    const choices = error.candidates.map(
      ({ encoding, sample }) => `  --encoding ${encoding.padEnd(12)}  ${sample}`,
    );
    return ['Add the option that reads it properly, or save the file as UTF-8:', ...choices];
  }
  if (error instanceof ColumnsError) {
    const [{ positions = [], candidates = [] } = {}] = error.ambiguities;
    return [
      'The columns are:',
      ...error.columns.map(
        ({ position, header, samples }) => `  ${position}. ${header}: ${samples.join(' | ')}`,
      ),
      `Say what they hold, as in --column ${positions[0] ?? 1}=${candidates[0]}. See pentref import --help.`,
    ];
  }
  const choice = error instanceof FileError ? error.problem.choice : undefined;
  return choice ? [`Choose with ${FLAGS[choice]}.`] : [];
}

/** Adds the flag that would fix an error to its message. */
export function withAdvice(error: unknown): unknown {
  if (!(error instanceof ImportError)) return error;
  const others = (['entry', 'sheet'] as const).flatMap((choice) => {
    const { chosen, names = [] } = error.parts[choice] ?? {};
    return chosen && names.length > 1
      ? `This was in ${quoted(chosen)}. To read another, add ${FLAGS[choice]}.`
      : [];
  });
  return new InputError([error.message, ...fixFor(error), ...others].join('\n'));
}
