import { createBrowserRouter } from 'react-router';
import { language } from '../language/language.ts';
import { Loading } from '../ui/Loading.tsx';
import { NotFound } from '../ui/NotFound.tsx';
import { loadFrame } from './frame.ts';
import { Layout } from './Layout.tsx';
import { prefix } from './prefix.ts';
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
language.subscribe(() => router.revalidate());
