import { createCssVariablesTheme, createHighlighter } from 'shiki';

const langs = ['graphql', 'json', 'ts', 'tsx', 'js', 'sh', 'sql', 'python', 'css', 'diff'];

// The colours are left to web/teaching/workshop/code-colours.css, which has light and dark ones.
const theme = createCssVariablesTheme({ name: 'pentref', variablePrefix: '--code-' });
const highlighter = await createHighlighter({ themes: [theme], langs });

export function highlight(code: string, language = ''): string {
  const lang = highlighter.getLoadedLanguages().includes(language) ? language : 'text';
  // By default Shiki gives up on a line that takes long, so a busy machine would build a different page.
  return highlighter.codeToHtml(code, { lang, theme: 'pentref', tokenizeTimeLimit: 0 });
}

export const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
