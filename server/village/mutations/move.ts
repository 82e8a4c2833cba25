import { addressOf, residenceOf } from '../houses.ts';
import { loadNodes } from '../nodes.ts';
import { residentsOf } from '../people.ts';
import { idsOf } from '../queries/batch.ts';
import { ALL_ROWS } from '../queries/page.ts';
import { checkLiving } from './checks.ts';
import { moveHome } from './homes.ts';
import { transactional } from './transaction.ts';

interface MoveInput {
  person: string;
  residence: string;
  /** Everyone who lives with the person goes too. */
  household?: boolean | null;
}

export const move = transactional((tx, input: MoveInput) => {
  const person = tx.find('Person', 'person', input.person);
  const to = tx.find('House', 'residence', input.residence);
  checkLiving(tx, 'person', person);
  tx.errors.refuseIfAny();

  const from = residenceOf(person);
  const household = input.household && from ? residentsOf(from, ALL_ROWS).nodes : null;
  const movers = household ?? [person];
  for (const mover of movers) moveHome(tx, mover, to.id);

  return {
    story: { kind: 'move', person: person.fullName, to: addressOf(to), household: household !== null },
    named: [person.id],
    others: idsOf(movers),
    result: {
      person: tx.load('Person', person.id),
      movers: loadNodes(tx.reader, movers).filter((mover) => mover !== null),
      from: tx.load('House', person.houseId),
      to: tx.load('House', to.id),
    },
  };
});
