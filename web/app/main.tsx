import '../shared/browser/polyfills.ts';
import '@fontsource-variable/fraunces/wght.css';
import '@fontsource-variable/nunito-sans/wght.css';
import '../shared/ui/theme.css';
import '../shared/ui/base.css';
import '../shared/ui/controls.css';
import { createRoot } from 'react-dom/client';
import { RelayEnvironmentProvider } from 'react-relay';
import { RouterProvider } from 'react-router/dom';
import { prefix } from '../shared/browser/prefix.ts';
import { environment } from '../shared/relay/environment.ts';
import { PreloadContext } from '../shared/ui/Link.tsx';
import { loadXrayOnDemand } from '../teaching/xray/start.ts';
import { router } from './router.ts';
import { preloadScreen } from './screens.ts';

document.documentElement.classList.toggle('in-sandbox', prefix !== '');

const container = document.getElementById('root') as HTMLElement;

createRoot(container).render(
  <RelayEnvironmentProvider environment={environment}>
    <PreloadContext value={preloadScreen}>
      <RouterProvider router={router} />
    </PreloadContext>
  </RelayEnvironmentProvider>,
);

loadXrayOnDemand(container);
