import { assert, expectSame } from '../../runner/checking/expect.ts';
import { type ScreenBench, screenCheck } from '../../runner/checking/screen-bench.ts';
import { Register } from '../given/register.ts';

const MOVER = 1;
const TO = 3;

async function move(screen: ScreenBench) {
  const { house, address } = screen.facts;
  await screen.show('App');
  await screen.click(`Move to ${address(house(TO))}`);
}

export const check = screenCheck({
  async 'The button moves them, on the server'(screen) {
    await move(screen);
    assert(
      screen.network.requests.length > 1,
      'After a press, no mutation was sent. Call `commit({ variables: { input: … } })` in `move`.',
    );
    const person = new Register(screen.village.connection.sqlite).person(MOVER);
    assert(
      person?.houseId === TO,
      `After a press, the server still has ${person?.name} in house ${person?.houseId}, not ${TO}.\nThe input should be \`{ person: personId, residence: houseId }\`.`,
    );
  },
  async 'The heading has their new address'(screen) {
    const { person, house, address } = screen.facts;
    await move(screen);
    screen.expectText(
      'The heading',
      'h1',
      `${person(MOVER).name} lives at ${address(house(TO))}`,
      'The store learns only what the mutation asks for. The heading reads `person { residence { name } }`.',
    );
  },
  async 'Both houses have the right people'(screen) {
    const { houses, people, address } = screen.facts;
    await move(screen);
    for (const [at, house] of houses.slice(0, 4).entries()) {
      const residents = people.filter(({ id, residence }) => (id === MOVER ? TO : residence) === house.id);
      const names = residents.map(({ name }) => name).join(', ');
      expectSame(
        `After the move, ${address(house)}`,
        screen.texts('h3')[at],
        names || 'Empty',
        `Ask for \`${house.id === TO ? 'to' : 'from'} { ...Household_house }\` in the payload.`,
      );
    }
    screen.expectRequests(
      2,
      'For the screen and then one move',
      'The mutation’s payload can bring everything. Send no other query.',
    );
  },
  async 'A refusal is shown with the server’s message'(screen) {
    await move(screen);
    assert(
      !screen.find('alert'),
      'A move that was made should show no problem. `errors` is then an empty list, which is truthy, so use its first message.',
    );
    await screen.click('Move to the castle');
    const alert = screen.find('alert');
    assert(
      alert,
      'The move to the castle was refused, but no problem is shown. A refusal comes to onCompleted, and not to onError. Its text is `response.move?.errors[0]?.messages[0]`.',
    );
    const shown = alert.textContent ?? '';
    const isFromServer =
      shown.length > 8 &&
      JSON.stringify(screen.network.requests.at(-1)?.data).includes(JSON.stringify(shown));
    assert(
      isFromServer,
      `"${shown}" is not one of the messages in the payload’s errors. Ask for \`errors { messages }\`, and show \`errors[0].messages[0]\`.`,
    );
  },
  async 'Your code does not crash if the server fails, and the payload is null'(screen) {
    await screen.show('App');
    screen.network.isFaulty = true;
    await screen.click('Move to the castle');
  },
  async 'The button is still disabled while the move is being sent'(screen) {
    await screen.show('App');
    screen.isHolding = true;
    await screen.click('Move to the castle');
    assert(
      screen.get('button', 'Move to the castle').hasAttribute('disabled'),
      'While waiting, the button can be pressed again. Keep the starter’s `disabled={isInFlight}`.',
    );
    await screen.answer();
  },
});
