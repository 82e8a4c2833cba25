/** Everything that can be asked of a stored village's history. It must stay a valid query for ever. */
export const HISTORY = `{
  events { nodes { id at kind isUndone summary people { id } } }
  search(q: "wyn") { nodes { ... on Node { id } } }
  allPeople { totalCount families { family count } }
  streets { id plot }
}`;
