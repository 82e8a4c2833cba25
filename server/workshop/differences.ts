import { type AnswerField, type AnswerObject, isObject, type Value } from './answer-tree.ts';

/** Clients often add these fields, so asking for them as well is never wrong. */
const ALWAYS_ALLOWED = /^(id|__typename|cursor|pageInfo|totalCount|clientMutationId|ok|errors)$/;

/** In the order that they are reported. A missing field is the first thing to fix. */
const KINDS = ['missing', 'value', 'extra'] as const;

/** A message gives only the length of a longer list, and not its names. */
const MAX_NAMED = 6;

interface Difference {
  kind: (typeof KINDS)[number];
  message: string;
}

interface Place {
  path: string[];
  /** The name of the nearest object that has one: "Lowri". */
  owner?: string;
  isAbstract?: boolean;
}

function nameOf(value: Value | undefined): string | undefined {
  const name = isObject(value) && value.fields.find(({ field }) => /^(name|fullName)$/.test(field))?.value;
  return typeof name === 'string' ? name : undefined;
}

function described(value: Value): string {
  if (isObject(value)) return nameOf(value) ?? `a ${value.type}`;
  if (!Array.isArray(value)) return `\`${JSON.stringify(value)}\``;
  if (value.length === 0) return 'empty';
  const names = value.flatMap((item) => nameOf(item) ?? []);
  const listed = names.length === value.length && names.length <= MAX_NAMED ? ` (${names.join(', ')})` : '';
  return `a list of ${value.length}${listed}`;
}

const at = ({ path }: Place) => (path.length > 0 ? `inside \`${path.join('.')}\`` : 'at the top level');

function wrongValue({ path, owner }: Place, problem: string): Difference[] {
  const message = `${owner ? `For ${owner}, ` : ''}\`${path.join('.')}\` ${problem}.`;
  return [{ kind: 'value', message }];
}

function inLists(wanted: Value[], given: Value[], place: Place): Difference[] {
  const otherList = wrongValue(place, `should be ${described(wanted)}, but yours is ${described(given)}`);
  const types = (list: Value[]) => String(list.map((item) => (isObject(item) ? item.type : 'value')));
  const areBareEdges = given.some((item) => isObject(item) && item.type.endsWith('Edge'));
  if (wanted.length !== given.length || (types(wanted) !== types(given) && !areBareEdges)) return otherList;

  const inItems = wanted.flatMap((item, i) => between(item, given[i] ?? null, place));
  const [wantedNames, givenNames] = [wanted.map(nameOf), given.map(nameOf)];
  const areNamed = [...wantedNames, ...givenNames].every(Boolean);
  const lacksFields = inItems.some(({ kind }) => kind === 'missing');
  if (lacksFields || !areNamed || String(wantedNames) === String(givenNames)) return inItems;
  if (String(wantedNames.toSorted()) === String(givenNames.toSorted()))
    return wrongValue(place, `has the right entries in the wrong order: ${wantedNames[0]} should be first`);
  return wanted.length <= MAX_NAMED ? otherList : inItems;
}

function inObjects(wanted: AnswerObject, given: AnswerObject, place: Place): Difference[] {
  const owner = nameOf(wanted) === nameOf(given) ? (nameOf(wanted) ?? place.owner) : place.owner;
  const unmatched = new Set(given.fields.filter((one) => !wanted.fields.some(({ key }) => key === one.key)));
  const missing = (message: string): Difference[] => [{ kind: 'missing', message }];

  function compare({ key, field, written, isAliased, value }: AnswerField): Difference[] {
    const byKey = given.fields.find((one) => one.key === key);
    const found = byKey ?? [...unmatched].find((one) => one.field === field);
    if (!found && isAliased) return missing(`\`${key}\`, an alias of \`${field}\`, is missing ${at(place)}.`);
    if (!found) {
      const isNode = place.path.length > 0 && /^(Person|House|Street)$/.test(wanted.type);
      const whose = isNode ? `from the ${wanted.type} ` : '';
      const needsFragment = place.isAbstract && !ALWAYS_ALLOWED.test(field);
      const advice = needsFragment ? ` Ask for it inside \`... on ${wanted.type} { … }\`.` : '';
      return missing(`\`${written}\` is missing ${whose}${at(place)}.${advice}`);
    }
    unmatched.delete(found);
    if (found.field !== field)
      return missing(
        `\`${key}\` should hold the field \`${field}\`, but yours holds \`${found.field}\`. In an alias, the field comes after the colon.`,
      );
    if (isAliased && !byKey)
      return missing(
        `\`${found.written}\` should be called \`${key}\` in the answer. Write \`${key}: ${field}\`.`,
      );
    const path = [...place.path, found.written];
    return between(value, found.value, { path, owner, isAbstract: found.isAbstract });
  }

  const differences = wanted.fields.flatMap(compare);
  for (const { field, written } of unmatched) {
    if (ALWAYS_ALLOWED.test(field) || given.type === 'PageInfo') continue;
    const message = `\`${written}\` is not wanted ${at(place)}. Ask only for what the task names.`;
    differences.push({ kind: 'extra', message });
  }
  return differences;
}

function between(wanted: Value, given: Value, place: Place): Difference[] {
  if (Array.isArray(wanted) && Array.isArray(given)) return inLists(wanted, given, place);
  if (isObject(wanted) && isObject(given)) return inObjects(wanted, given, place);
  if (wanted === given) return [];
  return wrongValue(place, `should be ${described(wanted)}, but yours is ${described(given)}`);
}

/** The three most useful differences between an answer and the solution's. Empty if the answer is right. */
export function differences(wanted: Value, given: Value): Difference[] {
  const all = between(wanted, given, { path: [] });
  const sorted = KINDS.flatMap((kind) =>
    // One wrong argument makes many wrong values, and the first is enough to show it.
    all.filter((one) => one.kind === kind).slice(0, kind === 'value' ? 1 : undefined),
  );
  return [...new Map(sorted.map((one) => [one.message, one])).values()].slice(0, 3);
}
