import type { Column } from '../files/csv/fields.ts';
import { FORMATS } from '../files/formats.ts';
import { ColumnsError, EncodingError } from '../files/import-errors.ts';
import type { Note } from '../files/reasons.ts';
import type { ImportReport } from '../files/report.ts';
import { InputError } from '../village/input-error.ts';

const LINES_SHOWN = 3;

const columnName = ({ header, position }: Column) => header || `column ${position}`;

function columnLines(columns: Column[]): string[] {
  const read = columns.filter(({ field }) => field && field !== 'pentref');
  const unread = columns.filter(({ field, samples }) => !field && samples.length > 0);
  return [
    ...(read.length > 0 ? ['', 'Columns read:'] : []),
    ...read.map((column) => `  ${columnName(column)} → ${column.field}`),
    ...(unread.length > 0 ? ['', `Columns not read: ${unread.map(columnName).join(', ')}`] : []),
  ];
}

function noteLines(title: string, notes: Note[], most: number): string[] {
  const lines = notes.flatMap(({ message, lines }) => [
    `  ${message} (${lines.length})`,
    ...lines.slice(0, most).map(({ line, text }) => `    line ${line}${text && `: ${text}`}`),
    ...(lines.length > most ? [`    and ${lines.length - most} more`] : []),
  ]);
  return lines.length > 0 ? ['', title, ...lines] : [];
}

/** The report: which columns were read, and what was left out or assumed. */
export function describeReading(
  { format, encoding, columns = [], notes, suggestedYear }: ImportReport,
  isVerbose: boolean,
): string {
  const most = isVerbose ? Infinity : LINES_SHOWN;
  const ofKind = (kind: Note['kind']) => notes.filter((note) => note.kind === kind);
  const has = (reason: Note['reason']) => notes.some((note) => note.reason === reason);
  const advice = [
    notes.some(({ lines }) => lines.length > most) && 'Add --verbose to list every line.',
    has('guessedEncoding') && 'If accents look wrong, add --encoding.',
    has('presumedDead') && 'To see the village as it was in an earlier year, add --year.',
    has('agesWithoutYear') && `Add --year ${suggestedYear ?? 'YEAR'} to turn ages into years of birth.`,
  ].filter(Boolean);
  return [
    `Read a ${FORMATS[format].title} (${encoding}).`,
    ...columnLines(columns),
    ...noteLines('Cannot be so, but kept as it is:', ofKind('impossible'), most),
    ...noteLines('Left out:', ofKind('leftOut'), most),
    ...noteLines('Assumed:', ofKind('assumed'), most),
    ...(advice.length > 0 ? ['', ...advice] : []),
    '',
  ].join('\n');
}

export function describeCounts({ counts }: ImportReport): string {
  return (
    `Streets: ${counts.streets}, houses: ${counts.houses}, people: ${counts.people}.\n` +
    `Marriages: ${counts.marriages}, parent-child links: ${counts.parentLinks}, ` +
    `dead: ${counts.dead}, private: ${counts.private}, with no address: ${counts.withoutHome}.`
  );
}

/** Adds the flag that would fix an error to its message. */
export function withAdvice(error: unknown): unknown {
  if (error instanceof EncodingError) {
    const choices = error.candidates.map(
      ({ encoding, sample }) => `  --encoding ${encoding.padEnd(12)}  ${sample}`,
    );
    return new InputError([error.message, ...choices].join('\n'));
  }
  if (!(error instanceof ColumnsError)) return error;
  const columns = error.columns.map(
    (column) => `  ${column.position}. ${column.header}: ${column.samples.join(' | ')}`,
  );
  const [{ positions = [], candidates = [] } = {}] = error.ambiguities;
  const example = `--column ${positions[0] ?? 1}=${candidates[0]}`;
  return new InputError(
    [
      error.message,
      'The columns are:',
      ...columns,
      `Say what they hold, as in ${example}. See pentref import --help.`,
    ].join('\n'),
  );
}
