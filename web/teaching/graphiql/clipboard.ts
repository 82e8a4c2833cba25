// A page on plain http, as in a class, has no `navigator.clipboard`. GraphiQL's Copy button needs one,
// and in Safari its editor calls it on every click and key press.

/** Copies with the older API, which works on any origin, just after a click or a key press. */
async function writeText(text: string) {
  const focused = document.activeElement as HTMLElement | null;
  const field = Object.assign(document.createElement('textarea'), { value: text, readOnly: true });
  field.style.cssText = 'position: fixed; top: 0; opacity: 0';
  document.body.append(field);
  field.select();
  const isCopied = document.execCommand('copy');
  field.remove();
  focused?.focus();
  if (!isCopied) throw new DOMException('The browser refused to copy.', 'NotAllowedError');
}

class TextItem {
  readonly text: Promise<string>;

  constructor(data: { 'text/plain': Promise<string> }) {
    this.text = data['text/plain'];
  }
}

/** The editor promises some text on each click, and cancels the promise if nothing was copied. */
async function write([item]: [TextItem]) {
  await item.text.then(writeText, () => {});
}

if (!navigator.clipboard) {
  Object.assign(navigator, { clipboard: { writeText, write } });
  Object.assign(window, { ClipboardItem: TextItem });
}
