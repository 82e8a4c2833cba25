import { useStore } from '@nanostores/react';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { type Key, Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { rescueFocus } from '../../shared/ui/focus.ts';
import { Icon } from '../../shared/ui/Icon.tsx';
import { IconButton } from '../../shared/ui/IconButton.tsx';
import { Components } from './components/Components.tsx';
import { useMessages } from './messages.ts';
import { Operations } from './operations/Operations.tsx';
import { isFolded, isPicking, showTab, type Tab as TabName, tab } from './state.ts';
import { Store } from './store/Store.tsx';
import { switchXray } from './switch.ts';

const TABS = { components: Components, operations: Operations, store: Store };
const NAMES = Object.keys(TABS) as TabName[];

export function Panel({ takesFocus }: { takesFocus: boolean }) {
  const t = useMessages();
  const shown = useStore(tab);
  const isFoldedNow = useStore(isFolded);
  const isPickingNow = useStore(isPicking);
  const panel = useRef<HTMLElement>(null);
  const Shown = TABS[shown];
  const choose = (key: Key) => showTab(key as TabName);

  // xray.css makes room in the page for the panel.
  useLayoutEffect(() => {
    document.documentElement.dataset.xray = isFoldedNow ? 'folded' : 'open';
    return () => void delete document.documentElement.dataset.xray;
  }, [isFoldedNow]);

  useEffect(() => {
    let cameFrom = document.activeElement;
    const goBack = () => (cameFrom as HTMLElement | null)?.focus({ preventScroll: true });

    // A dialog traps the Tab key, so Alt+X moves the focus into and out of the panel.
    function listen(event: KeyboardEvent) {
      if (event.key === 'Escape' && isPicking.get()) isPicking.set(false);
      else if (!event.altKey || event.ctrlKey || event.code !== 'KeyX') return;
      else if (panel.current?.contains(document.activeElement)) goBack();
      else {
        cameFrom = document.activeElement;
        panel.current?.focus();
      }
      event.preventDefault();
      event.stopPropagation();
    }

    if (takesFocus) panel.current?.focus();
    addEventListener('keydown', listen, true);
    return () => {
      removeEventListener('keydown', listen, true);
      if (document.activeElement === document.body) goBack();
      rescueFocus();
    };
  }, [takesFocus]);

  return (
    <aside
      ref={panel}
      className="xray-panel"
      aria-label={t.xray}
      aria-keyshortcuts="Alt+X"
      data-folded={isFoldedNow || undefined}
      tabIndex={-1}
    >
      <header>
        <h2>{t.xray}</h2>
        <button
          type="button"
          className="chip"
          aria-pressed={isPickingNow}
          title={t.pickHint}
          onClick={() => isPicking.set(!isPickingNow)}
        >
          <Icon name="pick" />
          {t.pick}
        </button>
        <IconButton
          icon="down"
          label={t.panel}
          aria-expanded={!isFoldedNow}
          onClick={() => isFolded.set(!isFoldedNow)}
        />
        <IconButton icon="close" label={t.switchOff} onClick={() => switchXray(false)} />
      </header>
      {!isFoldedNow && (
        <Tabs className="tabs xray-tabs" selectedKey={shown} onSelectionChange={choose}>
          <TabList aria-label={t.xray}>
            {NAMES.map((name) => (
              <Tab key={name} id={name}>
                {t.tabs[name]}
              </Tab>
            ))}
          </TabList>
          <TabPanel key={shown} id={shown} className="xray-page">
            <Shown />
          </TabPanel>
        </Tabs>
      )}
    </aside>
  );
}
