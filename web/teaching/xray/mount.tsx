import { createRoot } from 'react-dom/client';
import { OutlineLayer } from './outlines/OutlineLayer.tsx';
import { watchPage } from './outlines/watch.ts';
import { Panel } from './Panel.tsx';
import { resetView } from './state.ts';
import { isXrayOn } from './switch.ts';
import './xray.css';
import './page.css';
import './lists.css';

let isMounted = false;

/** The X-ray has its own React root, so that it does not re-render the app or inspect itself. */
export function mountXray(container: HTMLElement, takesFocus: boolean) {
  if (isMounted || !isXrayOn.get()) return;
  isMounted = true;

  const host = document.body.appendChild(document.createElement('div'));
  host.className = 'xray';
  // React Aria makes everything behind a dialog inert, unless it has this data attribute.
  host.dataset.reactAriaTopLayer = 'true';
  const root = createRoot(host);
  const stopWatching = watchPage(container, host);
  root.render(
    <>
      <OutlineLayer />
      <Panel takesFocus={takesFocus} />
    </>,
  );

  const stopListening = isXrayOn.listen(() => {
    stopListening();
    stopWatching();
    root.unmount();
    host.remove();
    resetView();
    isMounted = false;
  });
}
