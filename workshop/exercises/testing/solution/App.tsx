// Given: the preview shows the component that you are testing.
// Press Check to run your tests.

import { Birth } from './Birth.tsx';

export function App() {
  return (
    <>
      <Birth id={1} />
      <Birth id={18} />
    </>
  );
}
