// Each of these files adds its types and fields to the builder. List a new file here.
import './house.ts';
import './person.ts';
import './search.ts';
import './mutations/add-person.ts';
import './mutations/move-person.ts';
import './mutations/remove-person.ts';
import { builder } from './builder.ts';

export const schema = builder.toSchema();
