import { around, type Box, grow } from '../../../shared/camera/box.ts';
import { common } from './labels.ts';
import type { Part } from './parts.ts';

export interface Outline {
  part: Part;
  /** As much of it as can be seen. */
  box: Box;
}

type Ruler = (node: Element | Text) => Box | null;

/** Anything smaller would be all outline. */
const SMALLEST = 12;
const NESTING = 3;
const FACE_SIZE = 90;

const range = new Range();

function rectOf(node: Element | Text): Box {
  if (node instanceof Element) return node.getBoundingClientRect();
  range.selectNode(node);
  return range.getBoundingClientRect();
}

const openDialog = () => document.querySelector('.overlay .dialog');

/** Dialogs, and the suggestions that drop from their fields, are drawn outside it. */
const isInPage = (node: Node) => document.getElementById('root')?.contains(node);

/** The window, less the panel. */
export function stageBeside(host: HTMLElement): Box {
  const { clientWidth: width, clientHeight: height } = document.documentElement;
  const { left = width, top = height } = host.querySelector('.xray-panel')?.getBoundingClientRect() ?? {};
  return left < 1 ? { x: 0, y: 0, width, height: top } : { x: 0, y: 0, width: left, height };
}

/** The header runs on above a panel at the side. */
const widened = (stage: Box) => ({ ...stage, width: document.documentElement.clientWidth });

/** Makes a function that gives the visible box of a node, for as long as nothing moves. */
export function ruler(stage: Box): Ruler {
  const dialog = openDialog();
  const hem = Math.max(0, document.querySelector('.masthead')?.getBoundingClientRect().bottom ?? 0);
  const windows = new Map<Element, Box | null>();

  /** What is left for an element's children by every scrolling box around them, and by the sticky header. */
  function windowOf(element: Element | null): Box | null {
    if (!element || element === document.body) return widened(stage);
    if (windows.has(element)) return windows.get(element) ?? null;
    let box = windowOf(element.parentElement);
    if (box && element.tagName === 'MAIN') box = common(box, { ...stage, y: hem });
    if (box && element instanceof HTMLElement && getComputedStyle(element).overflow !== 'visible')
      box = common(box, rectOf(element));
    windows.set(element, box);
    return box;
  }

  return (drawn) => {
    // A form's outermost element is the shade over the whole page, and what is behind that is left alone.
    const node = dialog && drawn.contains(dialog) ? dialog : drawn;
    if (dialog && isInPage(node)) return null;
    const clip = windowOf(node.parentElement);
    return clip && common(clip, rectOf(node));
  };
}

const edgesOf = ({ x, y, width, height }: Box) => [x, y, x + width, y + height];
const isAlike = (a: Box, b: Box) =>
  edgesOf(a).every((edge, side) => Math.abs(edge - (edgesOf(b)[side] ?? 0)) < 2 * NESTING);

export function measure(parts: Part[], stage: Box, boxOf: Ruler): Outline[] {
  const drawn = new Map<Part | null, { whole: Box; box: Box }>();
  const dialog = openDialog();
  return parts.flatMap((part) => {
    // The screen that opened a dialog has it among its nodes, but is behind it like the rest.
    if (dialog && part.nodes.some(isInPage)) return [];
    const boxes = part.nodes.flatMap((node) => boxOf(node) ?? []);
    const whole = boxes.length > 0 && common(grow(widened(stage), -1), grow(around(boxes), NESTING));
    if (!whole || Math.min(whole.width, whole.height) < SMALLEST) return [];
    // A component that only wraps another would otherwise hide its outline.
    const outer = drawn.get(part.parent);
    const isWrapped = outer && isAlike(outer.whole, whole) && outer.box.height > 2 * SMALLEST;
    const box = isWrapped ? (common(whole, grow(outer.box, -NESTING)) ?? whole) : whole;
    drawn.set(part, { whole, box });
    return [{ part, box }];
  });
}

/** What a label should keep off: writing, controls, and small components such as faces. */
export function contentOf(outlines: Outline[], host: HTMLElement, boxOf: Ruler): Box[] {
  const nodes: (Element | Text)[] = [...document.querySelectorAll('.button, .chip, input, select')];
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) nodes.push(texts.currentNode as Text);
  return [
    ...nodes.flatMap((node) => (host.contains(node) ? [] : (boxOf(node) ?? []))),
    ...outlines.map(({ box }) => box).filter(({ width, height }) => Math.max(width, height) < FACE_SIZE),
  ];
}
