import { createBrowserRouter } from 'react-router';
import { prefix } from '../shared/browser/prefix.ts';
import { language } from '../shared/language/language.ts';
import { Loading } from '../shared/ui/Loading.tsx';
import { NotFound } from '../shared/ui/NotFound.tsx';
import { loadFrame } from './frame.ts';
import { Layout } from './Layout.tsx';
import { screens } from './screens.ts';
import { Trouble } from './Trouble.tsx';

export const router = createBrowserRouter(
  [
    {
      id: 'frame',
      loader: loadFrame,
      Component: Layout,
      HydrateFallback: Loading,
      ErrorBoundary: Trouble,
      children: [{ ErrorBoundary: Trouble, children: [...screens, { path: '*', Component: NotFound }] }],
    },
  ],
  { basename: prefix || '/' },
);

// A screen's variables may include the language.
language.listen(() => router.revalidate());
