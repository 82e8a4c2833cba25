import './dom.ts';
import { configure, getConfig } from '@testing-library/dom';

/** React Testing Library, for a learner's own tests. */
export async function loadTestingLibrary() {
  // As it loads, it changes settings that the other exercises' checks share.
  const settings = { ...getConfig() };
  const library = await import('@testing-library/react');
  configure(settings);
  return library;
}
