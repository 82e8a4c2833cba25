import { type Asked, isThing, type Thing, type Value } from './answer-tree.ts';

/** Fields that a careful client asks for out of habit. They never make an answer wrong by being there. */
const BOOKKEEPING = /^(id|__typename|cursor|pageInfo|totalCount|clientMutationId|ok|errors)$/;

/** Most useful first: until the right fields are there, their values and any extra ones matter less. */
const KINDS = ['missing', 'value', 'extra'] as const;

/** A longer list than this is told by its length alone. */
const MAX_NAMED = 6;

interface Difference {
  kind: (typeof KINDS)[number];
  message: string;
}

interface Place {
  path: string[];
  /** The name of the nearest thing that has one: "Lowri". */
  owner?: string;
}

function nameOf(value: Value | undefined): string | undefined {
  const name = isThing(value) && value.fields.find(({ field }) => /^(name|fullName)$/.test(field))?.value;
  return typeof name === 'string' ? name : undefined;
}

function described(value: Value): string {
  if (isThing(value)) return nameOf(value) ?? `a ${value.type}`;
  if (!Array.isArray(value)) return `\`${JSON.stringify(value)}\``;
  if (value.length === 0) return 'empty';
  const names = value.flatMap((item) => nameOf(item) ?? []);
  const listed = names.length === value.length && names.length <= MAX_NAMED ? ` (${names.join(', ')})` : '';
  return `a list of ${value.length}${listed}`;
}

const at = ({ path }: Place) => (path.length > 0 ? `inside \`${path.join('.')}\`` : 'at the top level');

function wrongValue({ path, owner }: Place, complaint: string): Difference[] {
  const message = `${owner ? `For ${owner}, ` : ''}\`${path.join('.')}\` ${complaint}.`;
  return [{ kind: 'value', message }];
}

function inLists(wanted: Value[], given: Value[], place: Place): Difference[] {
  const otherList = wrongValue(place, `should be ${described(wanted)}, but yours is ${described(given)}`);
  const types = (list: Value[]) => String(list.map((item) => (isThing(item) ? item.type : 'value')));
  const areBareEdges = given.some((item) => isThing(item) && item.type.endsWith('Edge'));
  if (wanted.length !== given.length || (types(wanted) !== types(given) && !areBareEdges)) return otherList;

  const inItems = wanted.flatMap((item, i) => between(item, given[i] ?? null, place));
  const [wantedNames, givenNames] = [wanted.map(nameOf), given.map(nameOf)];
  if (inItems.some(({ kind }) => kind === 'missing') || String(wantedNames) === String(givenNames))
    return inItems;
  if (String(wantedNames.toSorted()) === String(givenNames.toSorted()))
    return wrongValue(place, `has the right entries in the wrong order: ${wantedNames[0]} should be first`);
  return wanted.length <= MAX_NAMED ? otherList : inItems;
}

function inThings(wanted: Thing, given: Thing, place: Place): Difference[] {
  const owner = nameOf(wanted) === nameOf(given) ? (nameOf(wanted) ?? place.owner) : place.owner;
  const unclaimed = new Set(given.fields.filter((one) => !wanted.fields.some(({ key }) => key === one.key)));
  const missing = (message: string): Difference[] => [{ kind: 'missing', message }];

  function compare({ key, field, written, isAliased, value }: Asked): Difference[] {
    const byKey = given.fields.find((one) => one.key === key);
    const found = byKey ?? [...unclaimed].find((one) => one.field === field);
    if (!found && isAliased) return missing(`\`${key}\`, an alias of \`${field}\`, is missing ${at(place)}.`);
    if (!found) {
      const whose = place.path.length > 0 && /^(Person|House|Street)$/.test(wanted.type);
      return missing(`\`${written}\` is missing ${whose ? `from the ${wanted.type} ` : ''}${at(place)}.`);
    }
    unclaimed.delete(found);
    if (found.field !== field)
      return missing(`\`${key}\` should hold the field \`${field}\`, but yours holds \`${found.field}\`.`);
    if (isAliased && !byKey)
      return missing(
        `\`${found.written}\` should be called \`${key}\` in the answer. Write \`${key}: ${field}\`.`,
      );
    return between(value, found.value, { path: [...place.path, found.written], owner });
  }

  const differences = wanted.fields.flatMap(compare);
  for (const { field, written } of unclaimed) {
    if (BOOKKEEPING.test(field) || given.type === 'PageInfo') continue;
    differences.push({ kind: 'extra', message: `\`${written}\` is not wanted ${at(place)}.` });
  }
  return differences;
}

function between(wanted: Value, given: Value, place: Place): Difference[] {
  if (Array.isArray(wanted) && Array.isArray(given)) return inLists(wanted, given, place);
  if (isThing(wanted) && isThing(given)) return inThings(wanted, given, place);
  if (wanted === given) return [];
  return wrongValue(place, `should be ${described(wanted)}, but yours is ${described(given)}`);
}

/** The few most useful things to say about how an answer differs from the solution's. None, if it is right. */
export function differences(wanted: Value, given: Value): string[] {
  const all = between(wanted, given, { path: [] });
  const messages = KINDS.flatMap((kind) =>
    // One wrong argument makes many wrong values, and the first is enough to show it.
    all.filter((one) => one.kind === kind).slice(0, kind === 'value' ? 1 : undefined),
  ).map(({ message }) => message);
  return [...new Set(messages)].slice(0, 3);
}
