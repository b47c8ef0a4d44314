// A heap drawn as a tree. A toy keeps its element from move to move, so that it glides.
import { make } from "../../lib/dom.js";

const SVG = "http://www.w3.org/2000/svg";

/** @param {number} place */
const levelOf = (place) => 31 - Math.clz32(place + 1);

/**
 * @param {number} place
 * @param {number} places
 * @returns {[string, string]} Its centre, in percent of the drawing.
 */
function centreOf(place, places) {
  const [level, levels] = [levelOf(place), levelOf(places - 1) + 1];
  const across = (place + 1.5) / 2 ** level - 1;
  return [`${100 * across}%`, `${(100 * (level + 0.5)) / levels}%`];
}

/** @param {number} places */
function branches(places) {
  const picture = document.createElementNS(SVG, "svg");
  for (let place = 1; place < places; place++) {
    const [[x1, y1], [x2, y2]] = [place, (place - 1) >> 1].map((end) => centreOf(end, places));
    const line = picture.appendChild(document.createElementNS(SVG, "line"));
    for (const [name, value] of Object.entries({ x1, y1, x2, y2 })) line.setAttribute(name, value);
  }
  return picture;
}

/**
 * @param {HTMLElement} box
 * @param {HeapTree} tree
 */
export function renderTree(box, { places, nodes, caption }) {
  if (!box.querySelector(".tree"))
    box.replaceChildren(make("p", {}), make("div", { class: "tree" }));
  const [title, drawing] = box.children;
  title.replaceWith(make("p", { class: "caption", dir: "auto" }, caption));
  const toys = new Map([...drawing.querySelectorAll("b")].map((toy) => [toy.textContent, toy]));
  for (const old of drawing.querySelectorAll("svg, i")) old.remove();

  /** @type {(element: HTMLElement, place: number) => HTMLElement} */
  const put = (element, place) => {
    [element.style.left, element.style.top] = centreOf(place, places);
    return element;
  };
  const gaps = [...Array(places).keys()].filter((at) => !nodes.some(({ place }) => place === at));
  drawing.prepend(branches(places), ...gaps.map((place) => put(make("i", {}, "?"), place)));
  for (const { size, place, look } of nodes) {
    const name = `${size}`;
    const toy = toys.get(name) ?? drawing.appendChild(make("b", { "data-node": name }, name));
    put(toy, place).className = look;
    toys.delete(name);
  }
  for (const taken of toys.values()) taken.remove();
}
