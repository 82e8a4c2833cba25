import type { Notes } from '../notes.ts';
import type { Home } from '../places-builder.ts';
import { addressParts, isBuilding, readStreetAddress } from '../text/addresses.ts';
import { endOf } from '../text/dates.ts';
import type { Dialect } from './dialect.ts';
import { all, dateOf, type Entry, first, valueAt } from './lines.ts';

export interface Residence {
  /** In our own files, the house's record. */
  house?: string;
  address?: Home['address'];
  until?: number;
  line: number;
}

const NO_STREET = 'No street';

/**
 * Programs put the street in ADR1 (MyHeritage, Gramps), in ADDR (RootsMagic), at the start of the
 * place (Ancestry) or in the event's own text (Family Tree Maker).
 */
function addressOf(event: Entry, { text }: Dialect): Home['address'] | undefined {
  const entry = event.tag === 'ADDR' ? event : first(event, 'ADDR');
  const city = addressParts(text(first(entry, 'CITY')))[0];
  const place = addressParts(text(first(event, 'PLAC')));
  const lines = addressParts(all(entry, 'ADR1', 'ADR2', 'ADR3').map(text).join('\n'));
  const label = addressParts(text(entry).replace(/<\/?line>/g, '\n'));
  // Ancestry fills the event's text with "Age: 5; Relation to Head of House: Son".
  const description = entry === event || event.value.includes(':') ? [] : addressParts(text(event));

  for (const parts of [lines, label, place, description]) {
    const found = readStreetAddress(parts);
    const town = city ?? found?.town ?? (parts === place ? undefined : place[0]);
    if (found?.street) return { ...found, street: found.street, town };
  }

  // A house in no street, such as a farm, is put with the others of its town.
  const [posted, next] = lines.length > 0 ? lines : label;
  if (posted && posted !== city && posted !== place[0] && (isBuilding(posted) || !next || city || place[0])) {
    const town = city ?? place[0] ?? next;
    return { name: posted, street: next ?? town ?? NO_STREET, town };
  }
  const [name, town] = description[0] && isBuilding(description[0]) ? [description[0], place[0]] : place;
  return name && isBuilding(name) ? { name, street: town ?? NO_STREET, town } : undefined;
}

const isResidence = (entry: Entry) =>
  ['RESI', 'CENS', 'ADDR'].includes(entry.tag) ||
  (entry.tag === 'EVEN' && /^(residence|census|address)/i.test(valueAt(entry, 'TYPE')));

/** The later of two residences. If the dates are equal or unknown, the second. */
export const later = (one: Residence | undefined, other: Residence | undefined) =>
  one && other ? ((other.until ?? -Infinity) >= (one.until ?? -Infinity) ? other : one) : (one ?? other);

/** The latest address in a person's or a family's record. */
export function latestResidence(record: Entry, dialect: Dialect, notes: Notes): Residence | undefined {
  let latest: Residence | undefined;
  for (const event of record.children.filter(isResidence)) {
    const house = (dialect.isOurs && valueAt(event, '_HOUSE')) || undefined;
    const address = house ? undefined : addressOf(event, dialect);
    const { line } = event;
    if (house || address) latest = later(latest, { house, address, until: endOf(dateOf(event)), line });
    else notes.add('noStreet', line, valueAt(event, 'PLAC') || valueAt(event, 'ADDR') || event.value);
  }
  return latest;
}
