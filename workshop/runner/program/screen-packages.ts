import * as react from 'react';
import * as jsxRuntime from 'react/jsx-runtime';
import * as reactDom from 'react-dom';
import * as reactRelay from 'react-relay';
import * as relayRuntime from 'relay-runtime';

/** What a component can import, in a check and in the preview. */
export const SCREEN_PACKAGES = {
  react,
  'react/jsx-runtime': jsxRuntime,
  'react-dom': reactDom,
  'react-relay': reactRelay,
  'relay-runtime': relayRuntime,
};
