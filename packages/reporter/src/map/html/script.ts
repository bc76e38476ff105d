/** Pan and zoom. `view` is the centre and the scale of what is shown, and `bounds` what there is to show. */
const VIEWPORT = `
const svg = document.querySelector('#map svg');
const whole = svg.querySelector('.whole');
const wholeBounds = (({ x, y, width, height }) => ({ x, y, width, height }))(svg.viewBox.baseVal);
const LEGIBLE = 0.6;
let [bounds, view, frame, drag] = [wholeBounds];

const sizeOf = (element) => {
  const rect = element?.querySelector('rect');
  return { width: +rect?.getAttribute('width') || 0, height: +rect?.getAttribute('height') || 0 };
};
const boxOf = (element) => {
  const { e: x, f: y } = element.transform.baseVal.getItem(0).matrix;
  return { element, x, y, ...sizeOf(element) };
};
const put = (element, x, y, scale = 1) => element.setAttribute('transform', 'translate(' + x + ' ' + y + ') scale(' + scale + ')');
const applications = [...whole.querySelectorAll('.application')].map(boxOf);
const scaleToFit = ({ width, height }) => Math.min(svg.clientWidth / width, svg.clientHeight / height, 1.15);

// From afar, as many applications as have room are enlarged until their titles can be read.
function enlargeTitles(isFar) {
  const [scale, taken] = [0.72 / view.scale, []];
  for (const box of applications) {
    const isNear = (other, width, height) => Math.abs(other.x - box.x) < width / 2 && Math.abs(other.y - box.y) < height / 2;
    const grows = isFar && isNear(view, svg.clientWidth / view.scale, svg.clientHeight / view.scale) &&
      !taken.some((other) => isNear(other, (box.width + other.width) * scale, (box.height + other.height) * scale));
    if (grows) taken.push(box);
    if (grows || box.hasGrown) put(box.element, box.x, box.y, grows ? scale : 1);
    box.hasGrown = grows;
  }
}
function draw() {
  frame = undefined;
  const [width, height] = [svg.clientWidth / view.scale, svg.clientHeight / view.scale];
  svg.setAttribute('viewBox', [view.x - width / 2, view.y - height / 2, width, height].join(' '));
  if (bounds === wholeBounds) enlargeTitles(whole.classList.toggle('far', view.scale < 0.45));
}
function look(x, y, scale) {
  const within = (value, least, length) => Math.min(Math.max(value, least), least + length);
  view = { x: within(x, bounds.x, bounds.width), y: within(y, bounds.y, bounds.height), scale };
  frame ??= requestAnimationFrame(draw);
}
const fit = () => look(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2, scaleToFit(bounds));
const pan = (right, down) => look(view.x + right / view.scale, view.y + down / view.scale, view.scale);
function zoom(factor, pointer) {
  const scale = Math.min(Math.max(view.scale * factor, scaleToFit(bounds) / 1.5), 3);
  const { left, top, width, height } = svg.getBoundingClientRect();
  const [right, down] = pointer ? [pointer.clientX - left - width / 2, pointer.clientY - top - height / 2] : [0, 0];
  const shift = 1 / view.scale - 1 / scale;
  look(view.x + right * shift, view.y + down * shift, scale);
}

svg.addEventListener('wheel', (event) => {
  if (!event.ctrlKey && !event.metaKey) return;
  event.preventDefault();
  zoom(Math.exp(Math.min(Math.max(-event.deltaY / 100, -0.4), 0.4)), event);
}, { passive: false });
svg.addEventListener('dblclick', (event) => event.target.closest('.node') || zoom(2, event));
svg.addEventListener('pointerdown', (event) => (drag = { x: event.clientX, y: event.clientY, hasMoved: false }));
svg.addEventListener('pointermove', ({ buttons, clientX: x, clientY: y, pointerId }) => {
  if (!drag || buttons !== 1 || (!drag.hasMoved && Math.hypot(x - drag.x, y - drag.y) < 4)) return;
  // With the pointer captured, the click that ends a drag is on no node.
  svg.setPointerCapture(pointerId);
  pan(drag.x - x, drag.y - y);
  drag = { x, y, hasMoved: true };
});
addEventListener('pointerup', () => (drag = undefined));
`;

/** A node with all that leads to it and from it, as far as the next applications, drawn as two trees. */
const NEIGHBOURS = `
const nodes = new Map([...whole.querySelectorAll('.node:not(.copy)')].map((node) => [node.dataset.id, node]));
const edges = { from: new Map(), to: new Map() };
for (const edge of whole.querySelectorAll('.edge')) {
  const isUndirected = edge.classList.contains('unknown');
  for (const end of ['from', 'to']) {
    const id = edge.dataset[end];
    for (const way of isUndirected ? ['from', 'to'] : [end]) (edges[way].get(id) ?? edges[way].set(id, []).get(id)).push(edge);
  }
}

function treeOf(id, way, route = []) {
  const node = nodes.get(id);
  const isEnd = route.length > 0 && node.classList.contains('application');
  const branches = (isEnd ? [] : (edges[way].get(id) ?? [])).flatMap((edge) => {
    const other = edge.dataset.from === id ? edge.dataset.to : edge.dataset.from;
    const isShownOpposite = route.length === 0 && edge.dataset[way] !== id;
    const isAgain = route.some((step) => step.edge === edge || (step.id === other && !nodes.get(other).classList.contains('application')));
    if (isShownOpposite || isAgain) return [];
    const tree = treeOf(other, way, [...route, { id, edge }]);
    return { ...tree, edge, height: Math.max(tree.height, sizeOf(edge).height + 10) };
  });
  return { node, branches, height: Math.max(sizeOf(node).height + 10, branches.reduce((sum, { height }) => sum + height, 0)) };
}

function drawTree(tree, sign, group) {
  const columns = [];
  const measure = ({ branches }, depth) => branches.forEach((branch) => {
    const column = (columns[depth] ??= { label: 0, node: 0 });
    column.label = Math.max(column.label, sizeOf(branch.edge).width);
    column.node = Math.max(column.node, sizeOf(branch.node).width);
    measure(branch, depth + 1);
  });
  measure(tree, 0);
  const place = ({ branches }, depth, start, left, y) => {
    let top = y - branches.reduce((sum, { height }) => sum + height, 0) / 2;
    for (const branch of branches) {
      const [row, column, { width }] = [top + branch.height / 2, columns[depth], sizeOf(branch.node)];
      const [bend, end] = [left + 44, left + 44 + column.label + 20];
      const [edge, node] = [branch.edge, branch.node].map((each) => each.cloneNode(true));
      const points = [[start, y], [left, y], [left + 22, y], [left + 22, row], [bend, row], [end, row]].map(([x, level]) => sign * x + ' ' + level);
      const [a, b, c, d, e, f] = sign > 0 ? points : points.reverse();
      edge.querySelector('path').setAttribute('d', 'M' + a + 'L' + b + 'C' + [c, d, e].join(' ') + 'L' + f);
      for (const label of edge.querySelectorAll('.label')) put(label, sign * (bend + column.label / 2), row);
      put(node, sign * (end + width / 2), row);
      group.prepend(edge);
      group.append(node);
      place(branch, depth + 1, end + width, end + column.node, row);
      top += branch.height;
    }
  };
  const half = sizeOf(tree.node).width / 2;
  place(tree, 0, half, half, 0);
}
const membersOf = ({ node, edge, branches }) => [node, edge, ...branches.flatMap(membersOf)];
`;

/** Choosing a node. A map that can be read whole stays in place, and in any other the node's neighbours are gathered. */
const CHOICE = `
const choice = form.elements.node;
const details = document.querySelector('#chosen');
const make = (name, text, className = '') => Object.assign(document.createElement(name), { textContent: text, className });
const linesOf = (element) => element.querySelector('title')?.textContent.split('\\n') ?? [];
let [near, wholeView, isLarge] = [];

function makeReachable(group) {
  for (const node of group.querySelectorAll('.node')) {
    node.setAttribute('role', 'button');
    node.setAttribute('tabindex', group === whole && (isLarge || node.matches('.copy')) ? -1 : 0);
  }
}
function gather(trees) {
  near = svg.appendChild(document.createElementNS(svg.namespaceURI, 'g'));
  const centre = near.appendChild(trees[0].node.cloneNode(true));
  put(centre, 0, 0);
  centre.classList.add('chosen');
  trees.forEach((tree, index) => drawTree(tree, index === 0 ? -1 : 1, near));
  makeReachable(near);
  const { x, y, width, height } = near.getBBox();
  bounds = { x: x - 20, y: y - 20, width: width + 40, height: height + 40 };
  const scale = Math.max(scaleToFit(bounds), LEGIBLE);
  look(scale * bounds.width > svg.clientWidth + 1 ? 0 : x + width / 2, scale * bounds.height > svg.clientHeight + 1 ? 0 : y + height / 2, scale);
  return centre;
}
function describe(id, members) {
  const count = findings.filter(({ dataset }) => dataset.nodes.split(' ').includes(id)).length;
  const heading = make('p', '');
  const total = count === 0 ? 'No findings.' : count.toLocaleString('en') + (count === 1 ? ' finding' : ' findings') + ', listed below.';
  heading.append(make('b', linesOf(nodes.get(id))[0]), ' ', make('span', choice.selectedOptions[0].dataset.file, 'place'), ' ', total);
  const marked = [...members].filter((each) => each && (each.dataset.id === id || !each.matches('.application')));
  const list = make('ul', '');
  for (const text of new Set(marked.flatMap((each) => linesOf(each).slice(1)))) list.append(make('li', text));
  details.append(heading, list);
}
function choose(id) {
  const hadFocus = svg.contains(document.activeElement);
  if (!near) wholeView = view;
  near?.remove();
  [near, bounds, choice.value] = [undefined, wholeBounds, id];
  document.querySelector('#map [value=all]').disabled = !id;
  details.replaceChildren();
  for (const element of whole.querySelectorAll('.faint, .chosen')) element.classList.remove('faint', 'chosen');
  whole.classList.toggle('away', Boolean(id) && isLarge);
  look(wholeView.x, wholeView.y, wholeView.scale);
  let centre = svg;
  if (id) {
    const trees = [treeOf(id, 'to'), treeOf(id, 'from')];
    const members = new Set(trees.flatMap(membersOf));
    centre = isLarge ? gather(trees) : nodes.get(id);
    centre.classList.add('chosen');
    if (!isLarge) for (const each of whole.children) each.classList.toggle('faint', !members.has(nodes.get(each.dataset.id) ?? each));
    describe(id, members);
  }
  if (hadFocus) centre.focus({ preventScroll: true });
  filter();
}
const toggle = ({ dataset: { id } }) => choose(id === choice.value ? '' : id);

const ACTIONS = { in: () => zoom(1.5), out: () => zoom(1 / 1.5), fit, all: () => choose('') };
const KEYS = {
  '+': ACTIONS.in, '=': ACTIONS.in, '-': ACTIONS.out, 0: fit, Escape: ACTIONS.all,
  ArrowLeft: () => pan(-80, 0), ArrowRight: () => pan(80, 0), ArrowUp: () => pan(0, -80), ArrowDown: () => pan(0, 80),
};
for (const button of document.querySelectorAll('#map button')) button.addEventListener('click', ACTIONS[button.value]);
choice.addEventListener('input', () => choose(choice.value));
form.addEventListener('reset', ACTIONS.all);
svg.addEventListener('click', ({ target }) => target.closest('.node') && toggle(target.closest('.node')));
svg.addEventListener('keydown', (event) => {
  const node = event.target.closest('.node');
  const action = node && ['Enter', ' '].includes(event.key) ? () => toggle(node) : KEYS[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
});
svg.parentElement.addEventListener('focusin', ({ target }) => {
  if (!target.matches('.node:focus-visible')) return;
  const { x, y, width, height } = boxOf(target);
  const isHidden = (2 * Math.abs(x - view.x) + width) * view.scale > svg.clientWidth || (2 * Math.abs(y - view.y) + height) * view.scale > svg.clientHeight;
  if (isHidden) look(x, y, view.scale);
});
function start() {
  svg.style.height = Math.max(wholeBounds.height * Math.min(svg.clientWidth / wholeBounds.width, 1.15), 160) + 'px';
  isLarge = scaleToFit(wholeBounds) < LEGIBLE;
  if (isLarge) svg.style.height = '70vh';
  makeReachable(whole);
  bounds = wholeBounds;
  fit();
  wholeView = view;
  choose(choice.value);
}
svg.setAttribute('tabindex', 0);
svg.setAttribute('role', 'group');
let pageWidth = innerWidth;
addEventListener('resize', () => (pageWidth === innerWidth ? draw() : ((pageWidth = innerWidth), start())));
start();
draw();
`;

export const SCRIPT = `{${VIEWPORT}${NEIGHBOURS}${CHOICE}}\n`;
