import displayFont from '@fontsource-variable/fraunces/files/fraunces-latin-wght-normal.woff2';
import textFont from '@fontsource-variable/nunito-sans/files/nunito-sans-latin-wght-normal.woff2';
import base from '../../../web/shared/ui/base.css?raw';
import theme from '../../../web/shared/ui/theme.css?raw';
import stage from './stage.css?raw';

/** Older browsers lack this function. Vite rewrites it for the explorer, but does not build this file. */
const LIGHT_DARK = /light-dark\((#\w+), (#\w+)\)/g;

const STYLE = `
  @font-face { font-family: "Fraunces Variable"; font-weight: 100 900; src: url(${displayFont}); }
  @font-face { font-family: "Nunito Sans Variable"; font-weight: 200 1000; src: url(${textFont}); }
  ${theme.replace(LIGHT_DARK, '$1')}
  @media (prefers-color-scheme: dark) { ${theme.replace(LIGHT_DARK, '$2')} }
  ${base}
  ${stage}`;

/** Styles the frame, and keeps it from disturbing the lesson. Returns the element to render into. */
export function prepareDocument(): HTMLElement {
  document.head.appendChild(document.createElement('style')).textContent = STYLE;

  // The preview starts again as the learner types, so `autoFocus` would take the keyboard from their editor.
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (document.hasFocus()) focus.call(this, options);
  };

  addEventListener('submit', (event) => {
    if (!event.defaultPrevented)
      console.warn('This form would load a new page. Call event.preventDefault().');
    event.preventDefault();
  });
  addEventListener('click', (event) => {
    const link = event.target instanceof Element && event.target.closest('a[href]');
    if (!link || event.defaultPrevented) return;
    console.warn(`The preview does not follow links. This one goes to ${link.getAttribute('href')}`);
    event.preventDefault();
  });
  return document.body.appendChild(document.createElement('div'));
}
