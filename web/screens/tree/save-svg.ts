const SVG = 'http://www.w3.org/2000/svg';

const PAINT = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray', 'stroke-linecap', 'stroke-linejoin'];
const TYPE = ['fill', 'font-family', 'font-weight', 'text-anchor'];

/** A copy that works outside the page: its styles become attributes, which any SVG program can read. */
function standAlone(chart: SVGSVGElement, title: string): SVGSVGElement {
  const copy = chart.cloneNode(true) as SVGSVGElement;
  // Computed styles exist only for elements in the page. The file is for printing, so use the light theme.
  document.documentElement.classList.add('on-paper');
  document.body.append(copy);
  const elements = [copy, ...copy.querySelectorAll('*')];
  const painted = elements
    .filter((element) => element.matches(':is(path, text)[class], .tree-card rect'))
    .flatMap((element) => {
      const style = getComputedStyle(element);
      const names = element.matches('text') ? TYPE : PAINT;
      return names.map((name) => ({ element, name, value: style.getPropertyValue(name) }));
    });
  const paper = document.createElementNS(SVG, 'rect');
  paper.setAttribute('fill', getComputedStyle(document.body).backgroundColor);
  copy.remove();
  document.documentElement.classList.remove('on-paper');

  for (const { element, name, value } of painted) element.setAttribute(name, value);
  for (const element of elements) {
    for (const name of element.getAttributeNames()) {
      if (/^(class|style|role|href|aria-.*|data-.*)$/.test(name)) element.removeAttribute(name);
    }
  }
  for (const link of copy.querySelectorAll('a')) {
    const group = document.createElementNS(SVG, 'g');
    group.append(...link.childNodes);
    link.replaceWith(group);
  }
  for (const side of ['x', 'y', 'width', 'height'] as const)
    paper.setAttribute(side, String(chart.viewBox.baseVal[side]));
  const heading = document.createElementNS(SVG, 'title');
  heading.textContent = title;
  copy.prepend(heading, paper);
  return copy;
}

export function saveSvg(chart: SVGSVGElement, title: string) {
  // XML cannot hold most control characters, and one would make the whole file invalid.
  const text = new XMLSerializer().serializeToString(standAlone(chart, title)).replace(/\p{Cc}/gu, ' ');
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text], { type: 'image/svg+xml' }));
  link.download = `${title}.svg`;
  link.click();
  setTimeout(URL.revokeObjectURL, 60_000, link.href);
}
