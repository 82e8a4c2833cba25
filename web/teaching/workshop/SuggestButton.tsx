import { startCompletion } from '@codemirror/autocomplete';
import type { EditorView } from '@codemirror/view';
import { useMessages } from './messages.ts';

/** Does what Ctrl+Space does. A phone has no Ctrl key, and macOS may use that shortcut itself. */
export function SuggestButton({ getView }: { getView(): EditorView | null }) {
  const t = useMessages();

  function suggest() {
    const view = getView();
    view?.focus();
    if (view) startCompletion(view);
  }

  return (
    <button
      type="button"
      className="text-button"
      onMouseDown={(event) => event.preventDefault()}
      onClick={suggest}
    >
      {t.suggest}
    </button>
  );
}
