import type { Packages } from '../program/modules.ts';
import type { SCREEN_PACKAGES } from '../program/screen-packages.ts';

async function screenPackage(name: keyof typeof SCREEN_PACKAGES) {
  await import('../checking/dom.ts');
  return (await import('../program/screen-packages.ts')).SCREEN_PACKAGES[name];
}

/** Everything that a learner can import. Each is evaluated only for a program that uses it. */
const LOADERS: Record<string, () => Promise<object>> = {
  '@pothos/core': () => import('@pothos/core'),
  '@pothos/plugin-relay': () => import('@pothos/plugin-relay'),
  '@testing-library/react': async () => (await import('../checking/testing-library.ts')).loadTestingLibrary(),
  dataloader: () => import('dataloader'),
  graphql: () => import('graphql'),
  'graphql-yoga': () => import('graphql-yoga'),
  react: () => screenPackage('react'),
  'react/jsx-runtime': () => screenPackage('react/jsx-runtime'),
  'react-dom': () => screenPackage('react-dom'),
  'react-relay': () => screenPackage('react-relay'),
  'relay-runtime': () => screenPackage('relay-runtime'),
};

export const PACKAGE_NAMES = Object.keys(LOADERS);

export async function packagesFor(modules: string[]): Promise<Packages> {
  const packages: Packages = {};
  for (const [name, load] of Object.entries(LOADERS))
    if (modules.some((code) => code.includes(name))) packages[name] = await load();
  return packages;
}
