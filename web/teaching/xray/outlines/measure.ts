import { around, type Box, grow } from '../../../shared/camera/box.ts';
import { intersection } from './labels.ts';
import type { Part } from './parts.ts';

export interface Outline {
  part: Part;
  /** The visible part of it. */
  box: Box;
}

type Ruler = (node: Element | Text) => Box | null;

/** Anything smaller than this gets no outline. */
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

/** False for dialogs and their suggestion lists, which are rendered in portals. */
const isInPage = (node: Node) => document.getElementById('root')?.contains(node);

/** The part of the window that the panel does not cover. */
export function stageBeside(host: HTMLElement): Box {
  const { clientWidth: width, clientHeight: height } = document.documentElement;
  const { left = width, top = height } = host.querySelector('.xray-panel')?.getBoundingClientRect() ?? {};
  return left < 1 ? { x: 0, y: 0, width, height: top } : { x: 0, y: 0, width: left, height };
}

/** The header keeps its full width when the panel is at the side. */
const widened = (stage: Box) => ({ ...stage, width: document.documentElement.clientWidth });

/** Makes a function that gives a node's visible box. It caches, so it is valid until something moves. */
export function ruler(stage: Box): Ruler {
  const dialog = openDialog();
  const headerBottom = Math.max(0, document.querySelector('.masthead')?.getBoundingClientRect().bottom ?? 0);
  const clipBoxes = new Map<Element, Box | null>();

  /** The box to which an element's children are clipped, by scrolling ancestors and by the sticky header. */
  function clipBoxOf(element: Element | null): Box | null {
    if (!element || element === document.body) return widened(stage);
    if (clipBoxes.has(element)) return clipBoxes.get(element) ?? null;
    let box = clipBoxOf(element.parentElement);
    if (box && element.tagName === 'MAIN') box = intersection(box, { ...stage, y: headerBottom });
    if (box && element instanceof HTMLElement && getComputedStyle(element).overflow !== 'visible')
      box = intersection(box, rectOf(element));
    clipBoxes.set(element, box);
    return box;
  }

  return (drawn) => {
    // A form's outermost element is the full-page overlay, so measure its dialog. Ignore the page behind it.
    const node = dialog && drawn.contains(dialog) ? dialog : drawn;
    if (dialog && isInPage(node)) return null;
    const clip = clipBoxOf(node.parentElement);
    return clip && intersection(clip, rectOf(node));
  };
}

const edgesOf = ({ x, y, width, height }: Box) => [x, y, x + width, y + height];
const isAlike = (a: Box, b: Box) =>
  edgesOf(a).every((edge, side) => Math.abs(edge - (edgesOf(b)[side] ?? 0)) < 2 * NESTING);

export function measure(parts: Part[], stage: Box, boxOf: Ruler): Outline[] {
  const drawn = new Map<Part | null, { whole: Box; box: Box }>();
  const dialog = openDialog();
  return parts.flatMap((part) => {
    // The screen that opened a dialog has it among its nodes, but is still behind it.
    if (dialog && part.nodes.some(isInPage)) return [];
    const boxes = part.nodes.flatMap((node) => boxOf(node) ?? []);
    const whole = boxes.length > 0 && intersection(grow(widened(stage), -1), grow(around(boxes), NESTING));
    if (!whole || Math.min(whole.width, whole.height) < SMALLEST) return [];
    // If a component only wraps another, shrink the inner outline so that both can be seen.
    const outer = drawn.get(part.parent);
    const isWrapped = outer && isAlike(outer.whole, whole) && outer.box.height > 2 * SMALLEST;
    const box = isWrapped ? (intersection(whole, grow(outer.box, -NESTING)) ?? whole) : whole;
    drawn.set(part, { whole, box });
    return [{ part, box }];
  });
}

/** What labels should not cover: text, controls, and small components such as faces. */
export function contentOf(outlines: Outline[], host: HTMLElement, boxOf: Ruler): Box[] {
  const nodes: (Element | Text)[] = [...document.querySelectorAll('.button, .chip, input, select')];
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) nodes.push(texts.currentNode as Text);
  return [
    ...nodes.flatMap((node) => (host.contains(node) ? [] : (boxOf(node) ?? []))),
    ...outlines.map(({ box }) => box).filter(({ width, height }) => Math.max(width, height) < FACE_SIZE),
  ];
}
