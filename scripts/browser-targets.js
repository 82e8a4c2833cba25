/** The oldest browsers that the client works in. */
export const OLDEST_BROWSERS = { chrome: 111, edge: 111, firefox: 114, safari: 16.4, ios: 16.4 };

/** The same, as Vite and esbuild name them. */
export const BROWSER_TARGETS = Object.entries(OLDEST_BROWSERS).map(([name, version]) => name + version);

const { chrome, firefox, safari } = OLDEST_BROWSERS;

// Each condition first holds in one of those browsers: color-mix() in Chrome and Edge, infinity in
// Firefox, and ranges in media queries in Safari.
const STYLE = `
  #old-browser { margin: 0; padding: 1em; background: #f5c85a; color: #2c2a26; font: bold 1em sans-serif }
  @supports (color: color-mix(in srgb, red, blue)) and (width: calc(infinity * 1px)) {
    @media (width >= 0px) { #old-browser { display: none } }
  }`;

const NOTICE = `
  This browser is too old for Pentref, which needs Chrome or Edge ${chrome}, Firefox ${firefox}, Safari ${safari}, or newer.
  <br /><span lang="cy">Mae’r porwr hwn yn rhy hen i Pentref, sydd angen Chrome neu Edge ${chrome}, Firefox ${firefox}, Safari ${safari}, neu un mwy newydd.</span>`;

/**
 * Safari before 17.4 and Firefox before 128 drop the whole of `content: "✓" / ""`, where the second
 * part is for screen readers. This gives them the first part.
 * @type {import('postcss').Plugin}
 */
const contentFallback = {
  postcssPlugin: 'content-fallback',
  Once(sheet, { AtRule }) {
    /** @type {import('postcss').Declaration[]} */
    const found = [];
    sheet.walkDecls('content', (declaration) => void found.push(declaration));
    for (const declaration of found) {
      const [shown = '', alternative] = declaration.value.split(' / ');
      if (alternative === undefined) continue;
      const supports = new AtRule({ name: 'supports', params: '(content: "" / "")' });
      declaration.parent?.after(
        supports.append(declaration.parent.clone({ nodes: [] }).append(declaration.clone())),
      );
      declaration.value = shown;
    }
  },
};

/**
 * Builds for the oldest browsers, and adds a notice to each page that only an older one shows. The notice
 * uses no script, because such a browser may be unable to parse ours, and our policy forbids inline ones.
 * @type {import('vite').Plugin}
 */
export const browserSupport = {
  name: 'browser-support',
  config: () => ({ build: { target: BROWSER_TARGETS }, css: { postcss: { plugins: [contentFallback] } } }),
  transformIndexHtml: () => [
    { tag: 'style', children: STYLE, injectTo: 'head' },
    { tag: 'p', attrs: { id: 'old-browser', lang: 'en' }, children: NOTICE, injectTo: 'body-prepend' },
  ],
};
