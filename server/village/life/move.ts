import { addressOf, residenceOf } from '../houses.ts';
import { residentsOf } from '../people.ts';
import { idsOf } from '../reading/batch.ts';
import { WHOLE } from '../reading/page.ts';
import type { Visit } from '../village.ts';
import { makeChange } from './change.ts';
import { checkLiving } from './checks.ts';

export interface MoveInput {
  person: string;
  residence: string;
  /** Everyone who lives with the person goes too. */
  household?: boolean | null;
}

export function move(visit: Visit, input: MoveInput) {
  return makeChange(visit, (change) => {
    const person = change.find('Person', 'person', input.person);
    const to = change.find('House', 'residence', input.residence);
    checkLiving(change, 'person', person);
    change.objections.refuseIfAny();

    const from = residenceOf(person);
    const household = input.household && from ? residentsOf(from, WHOLE).nodes : null;
    const movers = idsOf(household ?? [person]);
    for (const id of movers) change.journal.update('people', id, { houseId: to.id });

    return {
      story: { kind: 'move', person: person.fullName, to: addressOf(to), household: household !== null },
      named: [person.id],
      others: movers,
      result: {
        person: change.now('Person', person.id),
        from: change.now('House', person.houseId),
        to: change.now('House', to.id),
      },
    };
  });
}
