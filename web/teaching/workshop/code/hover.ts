import { type EditorState, type Extension, StateEffect, StateField } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, showTooltip, type Tooltip } from '@codemirror/view';
import type { Description } from './type-checker/language-service.ts';

export function descriptionElement({ signature, documentation }: Description): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className: 'description' });
  element.append(Object.assign(document.createElement('code'), { textContent: signature }), documentation);
  return element;
}

const setTooltip = StateEffect.define<Tooltip | null>();

/** The tooltip that the keyboard opened. It closes when the cursor moves. */
const cursorTooltip = StateField.define<Tooltip | null>({
  create: () => null,
  update(tooltip, { effects, docChanged, selection }) {
    for (const effect of effects) if (effect.is(setTooltip)) return effect.value;
    return docChanged || selection ? null : tooltip;
  },
  provide: (field) => showTooltip.from(field),
});

function close(view: EditorView) {
  const isOpen = view.state.field(cursorTooltip) !== null;
  if (isOpen) view.dispatch({ effects: setTooltip.of(null) });
  return isOpen;
}

/** Describes the name under the mouse, or at the cursor on Ctrl+I. `describe` is given where the name starts. */
export function hover(
  describe: (state: EditorState, from: number) => Promise<Description | undefined>,
): Extension {
  async function tooltipAt({ state }: EditorView, position: number) {
    const word = state.wordAt(position);
    const description = word && (await describe(state, word.from));
    if (!word || !description) return null;
    const create = () => ({ dom: descriptionElement(description) });
    return { pos: word.from, end: word.to, create, signature: description.signature };
  }

  function openAtCursor(view: EditorView) {
    const { selection } = view.state;
    tooltipAt(view, selection.main.head).then((tooltip) => {
      if (!tooltip || !view.state.selection.eq(selection)) return;
      view.dispatch({ effects: [setTooltip.of(tooltip), EditorView.announce.of(tooltip.signature)] });
    });
    return true;
  }

  return [
    hoverTooltip(tooltipAt, { hideOnChange: true }),
    cursorTooltip,
    EditorView.focusChangeEffect.of(() => setTooltip.of(null)),
    keymap.of([
      { key: 'Mod-i', run: openAtCursor },
      { key: 'Escape', run: close },
    ]),
  ];
}
