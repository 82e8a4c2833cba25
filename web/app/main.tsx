import '@fontsource-variable/fraunces/wght.css';
import '@fontsource-variable/nunito-sans/wght.css';
import '../shared/ui/theme.css';
import '../shared/ui/base.css';
import '../shared/ui/controls.css';
import { createRoot } from 'react-dom/client';
import { RelayEnvironmentProvider } from 'react-relay';
import { RouterProvider } from 'react-router/dom';
import { environment } from '../shared/relay/environment.ts';
import { offerXray } from '../teaching/xray/start.ts';
import { router } from './router.ts';

const container = document.getElementById('root') as HTMLElement;

createRoot(container).render(
  <RelayEnvironmentProvider environment={environment}>
    <RouterProvider router={router} />
  </RelayEnvironmentProvider>,
);

offerXray(container);
