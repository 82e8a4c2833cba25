// The tabs that GraphiQL opens with. A test runs each on the workshop village.
// Their lines are short, to fit in the editor on a laptop.

export interface Example {
  query: string;
  variables?: string;
}

const example = (query: string, variables?: object): Example => ({
  query: query.trimStart(),
  variables: variables && JSON.stringify(variables, null, 2),
});

const TRISTAN_TO_4_YSGOL_STRYD = { input: { person: 'UGVyc29uOjE2', residence: 'SG91c2U6MTA=' } };

export const PLAIN_EXAMPLES = [
  example(`
# Croeso! Press Ctrl-Enter to run this,
# and Ctrl-Space for suggestions.
# The book on the left describes every field.
query Streets {
  streets {
    name
    houses {
      number
      residents {
        name
      }
    }
  }
}
`),
  example(
    `
# Change the relationship in the
# Variables pane below.
query Relatives($relationship: Relationship!) {
  people {
    name
    relationships(relationship: $relationship) {
      name
    }
  }
}
`,
    { relationship: 'child' },
  ),
  example(`
# A search finds three types of thing,
# each with fields of its own.
query Search {
  search(q: "gl") {
    __typename
    ... on Person {
      name
      family
    }
    ... on House {
      name
    }
    ... on Street {
      name
    }
  }
}
`),
  example(
    `
# This changes the village. For other ids, ask for
# { people { id name } houses { id name } }.
mutation Move($input: MoveInput!) {
  move(input: $input) {
    name
    residence {
      name
    }
  }
}
`,
    TRISTAN_TO_4_YSGOL_STRYD,
  ),
];

export const RELAY_EXAMPLES = [
  example(
    `
# Croeso! Press Ctrl-Enter to run this.
# For the next page, copy endCursor into the
# variable "after", in the pane below.
query Pages($after: String) {
  allPeople(first: 3, after: $after) {
    totalCount
    edges {
      node {
        id
        fullName
      }
    }
    pageInfo {
      hasNextPage
      endCursor
    }
  }
}
`,
    { after: null },
  ),
  example(`
# Anything with an id can be fetched
# by that id alone.
query Node {
  node(id: "UGVyc29uOjU=") {
    ... on Person {
      fullName
      relationships(relationship: parent) {
        edges {
          label
          node {
            fullName
          }
        }
      }
    }
  }
}
`),
  example(`
# To see the SQL too, put {"Pentref-Debug": "sql"}
# in the Headers pane.
query Filter {
  allPeople(
    filter: { residence: { street: { name: { icontains: "ysgol" } } } }
    orderBy: [{ field: birthYear, direction: desc }]
  ) {
    nodes {
      fullName
      birthYear
    }
  }
}
`),
  example(
    `
# This changes the village.
# A refusal comes back in "errors".
mutation Move($input: MoveInput!) {
  move(input: $input) {
    ok
    errors {
      field
      messages
    }
    to {
      name
      residents {
        nodes {
          fullName
        }
      }
    }
  }
}
`,
    TRISTAN_TO_4_YSGOL_STRYD,
  ),
  example(`
# Run this, then change the village
# in another tab.
subscription Watch {
  villageChanged {
    at
    summary
  }
}
`),
];
