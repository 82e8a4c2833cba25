const FIELD_ORDER = 'The order of a query’s fields makes no difference.';
const DEFAULT = 'A variable with a default can be left out, even with a `!`.';
const REPEATED_FIELD = 'The fragment asks for it too, and GraphQL merges the two.';
const TWO_PARENTS = 'Nobody has more than two parents.';
const NO_FRAGMENT = 'The task does not ask for a fragment.';
const COUNT_ONLY = '`totalCount` counts the whole list, whatever the size of the page.';
const NULL_ID = '`register.house(null)` finds no row, so it gives null too.';
const TEXT_ID = 'SQLite converts the text to a number when it compares it with an id.';
const LOOSE_NULL = 'The year is never undefined, so both tests agree.';
const MARKUP = 'The task does not ask for this markup. There is no form for a button to submit.';
const UNIQUE_NAME = 'Street names are unique, and so are the addresses on a street.';
const OTHER_FIELDS = 'The task does not limit the fields, and the component has all that it reads.';
const OPTIONAL = '`first` is an optional argument, and the count is always given.';
const QUERY_NAME = 'The name of the generated query is a free choice.';
const FIXED_LIST = 'The buttons never change their order, so a position is a stable key.';
const TYPES_ONLY = 'That directive only adds a TypeScript type.';
const ADDED_ID = 'The compiler asks for `id` anyway.';
const UNCONTROLLED = 'Only typing changes the name, so the box and the state always agree.';
const TEST_NAME = 'A test’s name does not change what it checks.';
const GIVEN_ANYWAY = 'The argument is optional, and the variable is always given.';

/** Mutants that pass because they are right too. For each exercise, each mutant's label and the reason. */
export const ALSO_RIGHT: Record<string, Record<string, string>> = {
  'two-questions': {
    'the first two fields swapped': FIELD_ORDER,
  },
  'default-relative': {
    'Relationship → Relationship!': DEFAULT,
  },
  'family-finder': {
    'parents: also name': REPEATED_FIELD,
    'children: also name': REPEATED_FIELD,
  },
  'edge-labels': {
    'relationships: with first: 3': TWO_PARENTS,
    'relationships: with first: 10': TWO_PARENTS,
    'relationships: with last: 3': TWO_PARENTS,
  },
  'move-a-household': {
    'Occupancy written out in full': NO_FRAGMENT,
    'residents: with first: 1': COUNT_ONLY,
    'residents: with first: 3': COUNT_ONLY,
    'residents: with first: 10': COUNT_ONLY,
    'residents: with last: 3': COUNT_ONLY,
  },
  resolvers: {
    'houseId === null ? null : register.house(hou… → register.house(houseId)': NULL_ID,
  },
  mutations: {
    'houseId === null ? null : register.house(hou… → register.house(houseId)': NULL_ID,
    'Number(input.person) → input.person': TEXT_ID,
    'Number(input.house) → input.house': TEXT_ID,
  },
  components: {
    'birthYear !== null → birthYear != null': LOOSE_NULL,
  },
  lists: {
    'without the tags of <section>': MARKUP,
    'house.id → .name': UNIQUE_NAME,
  },
  state: {
    'without the tags of <section>': MARKUP,
    'without type="button"': MARKUP,
    '"button" → \'\'': MARKUP,
  },
  composing: {
    'also databaseId': OTHER_FIELDS,
    'nodes: also databaseId': OTHER_FIELDS,
    'without the tags of <section>': MARKUP,
  },
  containers: {
    'also databaseId': OTHER_FIELDS,
  },
  'root-query': {
    'Int! → Int': OPTIONAL,
    'nodes: also databaseId': OTHER_FIELDS,
    'without the tags of <section>': MARKUP,
    'street.id → .name': UNIQUE_NAME,
    'without the tags of <p>': MARKUP,
  },
  refetching: {
    '"RelativesRefetchQuery" → "RelativesRefetchQuer"': QUERY_NAME,
    'also databaseId': OTHER_FIELDS,
    'nodes: also databaseId': OTHER_FIELDS,
    'without the tags of <section>': MARKUP,
    'without aria-busy={isPending}': MARKUP,
    '{kind} → {index}': FIXED_LIST,
    'without type="button"': MARKUP,
    '"button" → \'\'': MARKUP,
  },
  pagination: {
    '"VillagersPageQuery" → "VillagersPageQuer"': QUERY_NAME,
    'node: also databaseId': OTHER_FIELDS,
    'without the tags of <section>': MARKUP,
    'without type="button"': MARKUP,
    '"button" → \'\'': MARKUP,
  },
  store: {
    'move: without ok': OTHER_FIELDS,
    'person: also databaseId': OTHER_FIELDS,
    'residence: also databaseId': OTHER_FIELDS,
    'from: also databaseId': OTHER_FIELDS,
    'to: also databaseId': OTHER_FIELDS,
    'without type="button"': MARKUP,
    '"button" → \'\'': MARKUP,
  },
  optimistic: {
    'without @raw_response_type': TYPES_ONLY,
    'street: also databaseId': OTHER_FIELDS,
    'street: without id': ADDED_ID,
    'without value={name}': UNCONTROLLED,
    'without type="button"': MARKUP,
    '"button" → \'\'': MARKUP,
  },
  compiler: {
    'also databaseId': OTHER_FIELDS,
    'residence: also databaseId': OTHER_FIELDS,
    'nodes: also databaseId': OTHER_FIELDS,
    'without the tags of <article>': MARKUP,
  },
  'building-nodes': {
    'Number(id) → id': TEXT_ID,
    'String(person.id) → person.id': 'A cursor is a `String`, so GraphQL sends the number as text.',
  },
  'errors-and-nulls': {
    'Int! → Int': GIVEN_ANYWAY,
    'ID! → ID': GIVEN_ANYWAY,
    'person: also databaseId': OTHER_FIELDS,
    'without hasFailed: false': 'It starts as undefined, which is falsy too.',
  },
  'add-and-remove': {
    'node: also databaseId': OTHER_FIELDS,
    'node: also databaseId (2)': OTHER_FIELDS,
  },
  subscriptions: {
    'people: also databaseId': OTHER_FIELDS,
  },
  testing: {
    "'fullName is the given name, and then the fa… → ''": TEST_NAME,
    "'an id that nobody has gives null, and no er… → ''": TEST_NAME,
    "'Birth says when someone was born' → ''": TEST_NAME,
    "'Birth says so if the year is not known' → ''": TEST_NAME,
  },
};
