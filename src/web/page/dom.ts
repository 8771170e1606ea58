/** Elements are found and made here. Text only ever becomes text nodes, so nothing from an image can be markup. */

const SVG = 'http://www.w3.org/2000/svg';

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** One of the symbols in index.html. */
export function icon(name: string): SVGElement {
  const svg = document.createElementNS(SVG, 'svg');
  svg.appendChild(document.createElementNS(SVG, 'use')).setAttribute('href', `#icon-${name}`);
  return svg;
}

/** Leaves an element alone if it says so already, which spares the browser a layout and the user their selection. */
export function setText(target: Element, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
