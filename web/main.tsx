import '@fontsource-variable/fraunces/wght.css';
import '@fontsource-variable/nunito-sans/wght.css';
import './ui/theme.css';
import './ui/base.css';
import './ui/controls.css';
import { createRoot } from 'react-dom/client';
import { RelayEnvironmentProvider } from 'react-relay';
import { RouterProvider } from 'react-router/dom';
import { router } from './app/router.ts';
import { environment } from './relay/environment.ts';
import { offerXray } from './xray/start.ts';

const container = document.getElementById('root') as HTMLElement;

createRoot(container).render(
  <RelayEnvironmentProvider environment={environment}>
    <RouterProvider router={router} />
  </RelayEnvironmentProvider>,
);

offerXray(container);
