import type { Column } from '../files/csv/fields.ts';
import { FORMATS } from '../files/formats.ts';
import type { Part } from '../files/parts.ts';
import type { Note } from '../files/reasons.ts';
import type { ImportReport } from '../files/report.ts';
import { quoted } from '../village/input-error.ts';
import { adviceOn } from './import-advice.ts';

const LINES_SHOWN = 3;

const section = (title: string, lines: string[]) => (lines.length > 0 ? ['', title, ...lines] : []);

const columnLines = (columns: Column[]) =>
  columns
    .filter(({ field }) => field && field !== 'pentref')
    .map(({ header, position, field }) => `  ${header || `column ${position}`} → ${field}`);

const noteLines = (notes: Note[], most: number) =>
  notes.flatMap(({ message, lines }) => [
    `  ${message} (${lines.length})`,
    ...lines.slice(0, most).map(({ line, text }) => `    line ${line}${text && `: ${text}`}`),
    ...(lines.length > most ? [`    and ${lines.length - most} more`] : []),
  ]);

const plural = (count: number, one: string, many: string) => `${count} ${count === 1 ? one : many}`;

function partLines(what: string, flag: string, part?: Part): string[] {
  if (!part?.chosen) return [];
  const others = part.names.filter((name) => name !== part.chosen);
  const unread = `, and not ${plural(part.unread, 'other', 'others')}`;
  const offer = ` ${flag} can choose ${others.slice(0, 10).map(quoted).join(' or ')}.`;
  return [
    `Read ${what} ${quoted(part.chosen)}${part.unread > 0 ? unread : ''}.${others.length > 0 ? offer : ''}`,
  ];
}

/** The report: which columns were read, and what was left out or assumed. */
export function describeReading(report: ImportReport, isVerbose: boolean): string {
  const { format, encoding, parts, columns = [], notes } = report;
  const most = isVerbose ? Infinity : LINES_SHOWN;
  const ofKind = (kind: Note['kind']) => notes.filter((note) => note.kind === kind);
  const isCut = notes.some(({ lines }) => lines.length > most);
  const advice = [...(isCut ? ['Add --verbose to list every line.'] : []), ...adviceOn(report)];
  return [
    format === 'xlsx' ? 'Read a workbook.' : `Read a ${FORMATS[format].title} (${encoding}).`,
    ...partLines("the zip's file", '--entry', parts.entry),
    ...partLines('the sheet', '--sheet', parts.sheet),
    ...section('Columns read:', columnLines(columns)),
    ...section('Cannot be so, but kept as it is:', noteLines(ofKind('impossible'), most)),
    ...section('Left out:', noteLines(ofKind('leftOut'), most)),
    ...section('Assumed:', noteLines(ofKind('assumed'), most)),
    ...(advice.length > 0 ? ['', ...advice] : []),
    '',
  ].join('\n');
}

export const visitorsWillSee = (living: number) =>
  `Visitors will see ${plural(living, 'living person', 'living people')}.`;

export function describeCounts({ counts }: ImportReport): string {
  return (
    `Streets: ${counts.streets}, houses: ${counts.houses}, people: ${counts.people}.\n` +
    `Marriages: ${counts.marriages}, parent-child links: ${counts.parentLinks}, ` +
    `dead: ${counts.dead}, private: ${counts.private}, with no address: ${counts.withoutHome}.\n` +
    `${visitorsWillSee(counts.visibleLiving)}${counts.visibleLiving > 0 ? ' To make them private, add --hide-living.' : ''}`
  );
}
