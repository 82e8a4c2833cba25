// Each of these adds its types and fields to the builder.
import './changes/family.ts';
import './changes/move.ts';
import './changes/places.ts';
import './changes/register.ts';
import './changes/undo.ts';
import './event.ts';
import './house.ts';
import './kin.ts';
import './person.ts';
import './search.ts';
import './street.ts';
import { builder } from './builder.ts';

/** The API at `/graphql`. `schema.graphql` is printed from it. */
export const relaySchema = builder.toSchema({ sortSchema: false });
