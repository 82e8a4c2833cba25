import { GlobalWindow } from 'happy-dom';

// React and Testing Library look for these as they load, so this is imported before them.
const window = new GlobalWindow({ url: 'http://localhost/' });
const { document, navigator, FormData, HTMLElement, HTMLInputElement, HTMLSelectElement } = window;
const globals = { window, document, navigator, FormData, HTMLElement, HTMLInputElement, HTMLSelectElement };

for (const [name, value] of Object.entries({ ...globals, IS_REACT_ACT_ENVIRONMENT: true }))
  Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
