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

/** The X-ray is a React root of its own, so that it neither draws the app again nor finds itself in it. */
export function mountXray(container: HTMLElement, takesFocus: boolean) {
  if (isMounted || !isXrayOn.get()) return;
  isMounted = true;

  const host = document.body.appendChild(document.createElement('div'));
  host.className = 'xray';
  // React Aria makes everything inert behind a dialog, but for what is marked like this.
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
