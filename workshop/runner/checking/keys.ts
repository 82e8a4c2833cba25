import { assert } from './expect.ts';

// React warns of a missing key only once for each component, and we check many answers with one copy of
// React. So we read the keys from the fibers, the objects that React attaches to each DOM element.

interface Fiber {
  key: string | null;
  return: Fiber | null;
  stateNode: Partial<Node> | null;
  memoizedProps: { children?: unknown } | null;
}

const fiberOf = (element: Element): Fiber =>
  Reflect.get(element, Object.keys(element).find((name) => name.startsWith('__reactFiber$')) ?? '');

/** Siblings that are written out in JSX need no keys. React freezes their array, and not one from `map`. */
function isWrittenOut(element: Element): boolean {
  const children = fiberOf(element).return?.memoizedProps?.children;
  return Array.isArray(children) && Object.isFrozen(children) && children.length > 1;
}

/** The key of each item in a list. It may be on the item, or on something around that item alone. */
function keysOf(items: Element[]): (string | null)[] {
  return items.map((item) => {
    const other = items.find((each) => each !== item) ?? null;
    let fiber: Fiber | null = fiberOf(item);
    while (fiber && fiber.key === null && !fiber.stateNode?.contains?.(other)) fiber = fiber.return;
    return fiber && !fiber.stateNode?.contains?.(other) ? fiber.key : null;
  });
}

const FIX = 'Give the outermost element that `map` returns a key from the data, such as its id.';

/**
 * Every item must have its own key, and must keep it when `rerender` renders the list again. To catch
 * positions used as keys, `rerender` must reverse the list. There must be at least two items.
 */
export async function expectKeys(findItems: () => Element[], rerender: () => Promise<void>): Promise<void> {
  const items = findItems();
  if (items.every(isWrittenOut)) return;
  const [before, firstText] = [keysOf(items), items[0]?.textContent];
  assert(
    !before.includes(null),
    `The items in the list have no \`key\`, or their key is undefined. ${FIX} With Relay, ask for \`id\` in your own fragment too.`,
  );
  const repeated = before.find((key, at) => before.indexOf(key) !== at);
  assert(repeated === undefined, `Two items in the list have the same key, "${repeated}". ${FIX}`);

  await rerender();
  const itemsAfter = findItems();
  const after = keysOf(itemsAfter);
  const isReversed = itemsAfter[0]?.textContent !== firstText;
  assert(
    !isReversed || String(after) !== String(before),
    `The keys are positions in the list, so React mixes the items up when their order changes. ${FIX}`,
  );
  assert(
    String(after) === String(isReversed ? [...before].reverse() : before),
    `The keys change on every render, so React throws the items away and makes new ones. ${FIX}`,
  );
  assert(
    itemsAfter.every((item) => items.includes(item)),
    `React made new items when the list was rendered again, although they have keys. ${FIX} Do not define one component inside another.`,
  );
}
