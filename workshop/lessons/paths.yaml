# The short paths through the workshop. The contents page and docs/teaching.md both come from this.
# Each row is a row of the timetable. Name a lesson by its address, and keep to the workshop's order.

90-minutes:
  - { minutes: 10, lessons: [introduction/welcome] }
  - { minutes: 20, lessons: [graphql/fields, graphql/nesting, graphql/types] }
  - { minutes: 20, lessons: [graphql/arguments, graphql/variables] }
  - { minutes: 10, lessons: [graphql/fragments, graphql/mutations] }
  - { minutes: 25, lessons: [relay/why-relay, relay/fragments, relay/composing] }
  - { minutes: 5, lessons: [conclusion/what-next] }

half-day:
  - { minutes: 10, lessons: [introduction/welcome] }
  - { minutes: 20, lessons: [graphql/fields, graphql/nesting, graphql/types] }
  - { minutes: 20, lessons: [graphql/arguments, graphql/variables] }
  - { minutes: 25, lessons: [graphql/fragments, graphql/unions, graphql/mutations, graphql/input-types] }
  - { minutes: 10, lessons: [] } # A break.
  - { minutes: 25, lessons: [schema/object-types, schema/resolvers] }
  - minutes: 35
    lessons: [relay/why-relay, relay/nodes-and-the-viewer, relay/connections, relay/inputs-and-payloads]
  - { minutes: 10, lessons: [] }
  - { minutes: 40, lessons: [relay/fragments, relay/composing, relay/root-query, relay/store] }
  - { minutes: 10, lessons: [relay/setting-up] }
  - { minutes: 35, lessons: [your-own-app/create, your-own-app/a-new-column] }
