// The drawn graph as a file of its own, with the theme's colours written out.

const STYLES = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "opacity",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
];
/** What XML cannot hold. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

export function standaloneSvg(drawn: SVGSVGElement): string {
  const copy = drawn.cloneNode(true) as SVGSVGElement;
  const copies = copy.querySelectorAll("*");
  drawn.querySelectorAll("*").forEach((element, index) => {
    const style = getComputedStyle(element);
    for (const name of STYLES) copies[index].setAttribute(name, style.getPropertyValue(name));
  });
  copy.setAttribute("width", String(drawn.viewBox.baseVal.width));
  copy.setAttribute("height", String(drawn.viewBox.baseVal.height));
  return `${new XMLSerializer().serializeToString(copy).replace(FORBIDDEN, "\ufffd")}\n`;
}
