// A reference model for property tests: slow, simple, and sharing no code with the server.

const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
const numberIn = (id) => Number(atob(id).split(':')[1]);
const unique = (ids) => [...new Set(ids)].sort((a, b) => a - b);

const LOOKUPS = {
  exact: (value, wanted) => value === wanted,
  in: (value, wanted) => wanted.includes(value),
  iexact: (value, wanted) => plain(value) === plain(wanted),
  contains: (value, wanted) => value.includes(wanted),
  icontains: (value, wanted) => plain(value).includes(plain(wanted)),
  istartswith: (value, wanted) => plain(value).startsWith(plain(wanted)),
  gt: (value, wanted) => value > wanted,
  gte: (value, wanted) => value >= wanted,
  lt: (value, wanted) => value < wanted,
  lte: (value, wanted) => value <= wanted,
  isNull: (value, wanted) => (value === undefined) === wanted,
};
const passes = (value, lookups) =>
  Object.entries(lookups).every(([name, wanted]) => LOOKUPS[name](value, wanted));

export function modelOf(village) {
  const { streets, houses, people, marriages } = village;
  const person = (id) => people.find((each) => each.id === id);
  const isLiving = ({ dead, deathYear }) => !dead && deathYear === undefined;
  const streetOf = (house) => streets.find(({ id }) => id === house.street);
  const homeOf = (resident) =>
    isLiving(resident) ? houses.find(({ id }) => id === resident.residence) : undefined;
  const housesOn = (street) => houses.filter((house) => house.street === street.id);
  const residentsOf = (house) => people.filter((each) => homeOf(each) === house);
  const partners = (id, counts) =>
    marriages
      .filter((each) => each.spouses.includes(id) && counts(each))
      .map(({ spouses }) => spouses.find((other) => other !== id));

  const parent = (id) => person(id).parents;
  const child = (id) => people.filter(({ parents }) => parents.includes(id)).map((each) => each.id);
  const kinds = {
    parent,
    child,
    grandparent: (id) => parent(id).flatMap(parent),
    grandchild: (id) => child(id).flatMap(child),
    sibling: (id) =>
      parent(id)
        .flatMap(child)
        .filter((other) => other !== id),
    spouse: (id) => partners(id, ({ endedBy, spouses }) => !endedBy && spouses.map(person).every(isLiving)),
  };
  const relatives = (id, kind) => unique(kinds[kind](id));

  function matches(row, filter) {
    return Object.entries(filter).every(([field, wanted]) => {
      const tests = {
        and: () => wanted.every((inner) => matches(row, inner)),
        or: () => wanted.some((inner) => matches(row, inner)),
        not: () => !matches(row, wanted),
        id: () => Object.values(wanted).every((ids) => [ids].flat().map(numberIn).includes(row.id)),
        databaseId: () => passes(row.id, wanted),
        family: () => passes(row.family ?? '', wanted),
        sex: () => row.sex === wanted,
        isLiving: () => isLiving(row) === wanted,
        isMarried: () => relatives(row.id, 'spouse').length > 0 === wanted,
        houses: () => housesOn(row).some((house) => matches(house, wanted)),
        street: () => matches(streetOf(row), wanted),
        residents: () => residentsOf(row).some((resident) => matches(resident, wanted)),
        residence: () => homeOf(row) !== undefined && matches(homeOf(row), wanted),
      };
      return tests[field] ? tests[field]() : passes(row[field], wanted);
    });
  }

  const sortValue = (row, field) => {
    const value = field === 'street' ? streetOf(row).name : row[field];
    return typeof value === 'string' ? plain(value) : value;
  };
  const compare = (orderBy) => (a, b) => {
    for (const { field, direction } of orderBy) {
      const [x, y] = [sortValue(a, field), sortValue(b, field)];
      if (x === y) continue;
      if (x === undefined || y === undefined) return x === undefined ? 1 : -1;
      return x < y === (direction !== 'desc') ? -1 : 1;
    }
    return a.id - b.id;
  };

  /** Every line from a person to an ancestor, as [ancestor, generations], themselves included. */
  const lines = (id, steps = 0) => [[id, steps], ...parent(id).flatMap((each) => lines(each, steps + 1))];
  /** Every way in which two people are kin by blood, as [generations up, generations down]. */
  const bloodTies = (from, to) =>
    lines(from).flatMap(([mine, up]) =>
      lines(to).flatMap(([theirs, down]) => (mine === theirs ? [[up, down]] : [])),
    );
  const nextOfKin = (id) => [
    ...parent(id),
    ...child(id),
    ...partners(id, ({ endedBy }) => endedBy !== 'divorce'),
  ];

  const address = (house) => {
    const street = streetOf(house).name;
    if (house.name === '2a') return `2a ${street}`;
    return [house.name, [house.number, street].filter((part) => part !== undefined).join(' ')]
      .filter(Boolean)
      .join(', ');
  };

  return {
    ...village,
    person,
    isLiving,
    housesOn,
    residentsOf,
    relatives,
    bloodTies,
    nextOfKin,
    compare,
    everMarried: (id) => partners(id, () => true),
    select: (rows, filter = {}, orderBy = []) =>
      rows.filter((row) => matches(row, filter)).sort(compare(orderBy)),
    linkedTo(id) {
      const found = new Set([id]);
      for (const each of found) for (const other of nextOfKin(each)) found.add(other);
      return found;
    },
    search(text) {
      const found = (type, rows, name) =>
        rows
          .filter((row) => plain(name(row)).includes(plain(text).trim()))
          .map(({ id }) => ({ __typename: type, databaseId: id }));
      return [
        ...found('Person', people, ({ name, family }) => [name, family].filter(Boolean).join(' ')),
        ...found('House', houses, address),
        ...found('Street', streets, ({ name }) => name),
      ];
    },
  };
}
