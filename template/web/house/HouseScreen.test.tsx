// @vitest-environment happy-dom
import { configure, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createMemoryRouter, RouterProvider } from 'react-router';
import { expect, test, vi } from 'vitest';
import { openDatabase } from '../../db/open.ts';
import { createApi } from '../../server/api.ts';
import { routes } from '../routes.tsx';

configure({ asyncUtilTimeout: 10_000 });

test('a new person joins the list and the count', async () => {
  // Relay's requests go to the real API, with a new village in memory.
  vi.stubGlobal('fetch', createApi(openDatabase(':memory:')).fetch);
  const router = createMemoryRouter(routes, { initialEntries: [`/houses/${btoa('House:2')}`] });
  render(<RouterProvider router={router} />);

  await userEvent.type(await screen.findByLabelText('New person’s name'), 'Mair{Enter}');
  await screen.findByText('3 living here');
  expect(screen.getAllByRole('listitem').at(-1)?.textContent).toContain('Mair');
});
