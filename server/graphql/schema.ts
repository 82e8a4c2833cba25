// Each of these adds its types and fields to the builder.
import './mutations/family.ts';
import './mutations/move.ts';
import './mutations/places.ts';
import './mutations/people.ts';
import './mutations/settings.ts';
import './mutations/undo.ts';
import './affected.ts';
import './event.ts';
import './home.ts';
import './house.ts';
import './household.ts';
import './kin.ts';
import './person.ts';
import './search.ts';
import './street.ts';
import './village-update.ts';
import { builder } from './builder.ts';

/** The API at `/graphql`. `schema.graphql` is printed from it. */
export const relaySchema = builder.toSchema({ sortSchema: false });
