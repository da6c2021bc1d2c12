import { squarify } from './treemap.js';

// These keep the page quick however large the project is. The rest is one click or one search away.
const MOST_TILES = 120;
const MOST_ROWS = 200;

const byId = (id) => document.getElementById(id);
const { project, files } = JSON.parse(byId('data').textContent);
const count = (number) => number.toLocaleString('en');

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

const newNode = (name, parent) => ({ name, parent, children: new Map(), files: [], total: 0, tested: 0 });

function include(node, file) {
  node.files.push(file);
  node.total += file.tested + file.gaps.length;
  node.tested += file.tested;
}

function buildTree() {
  const top = newNode(project);
  for (const file of files.toSorted((a, b) => (a.path < b.path ? -1 : 1))) {
    let node = top;
    include(node, file);
    for (const name of file.path.split('/')) {
      if (!node.children.has(name)) node.children.set(name, newNode(name, node));
      node = node.children.get(name);
      include(node, file);
    }
  }
  return top;
}

/** A folder that holds one folder and nothing else is passed through. */
function settled(node) {
  const [only] = node.children.values();
  return node.children.size === 1 && only.children.size > 0 ? settled(only) : node;
}

function partsOf(node) {
  const parts = [...node.children.values()].sort((a, b) => b.total - a.total);
  if (parts.length <= MOST_TILES) return parts;
  const rest = newNode(`${count(parts.length - MOST_TILES + 1)} more`, node);
  for (const part of parts.splice(MOST_TILES - 1)) {
    rest.children.set(part.name, part);
    for (const file of part.files) include(rest, file);
  }
  return [...parts, rest].sort((a, b) => b.total - a.total);
}

function layOut(parts, width, height, draw) {
  return squarify(
    parts.map(({ total }) => total),
    width,
    height,
  ).map((box, index) => {
    const { total, tested } = parts[index];
    const drawn = draw(parts[index], box);
    const [left, top, wide, high] = [box.x / width, box.y / height, box.width / width, box.height / height].map(
      (share) => `${share * 100}%`,
    );
    Object.assign(drawn.style, { left, top, width: wide, height: high });
    drawn.style.setProperty('--share', `${(100 * tested) / total}%`);
    return drawn;
  });
}

function tileOf(node, { width, height }) {
  const title = `${node.name}: ${count(node.total - node.tested)} of ${count(node.total)} without a test`;
  const label = element('span', { className: 'label' }, element('b', {}, node.name), ` ${node.tested}/${node.total}`);
  const tile = element(
    'button',
    { className: 'tile', title, ariaLabel: title, onclick: () => show(node, true) },
    label,
  );
  if (node.children.size > 0 && width > 60 && height > 60) {
    const cell = ({ name }, box) =>
      element('span', { className: 'cell' }, box.width > 40 && box.height > 16 ? name : '');
    tile.append(element('span', { className: 'cells' }, ...layOut(partsOf(settled(node)), width, height - 24, cell)));
  }
  return tile;
}

function rowOf({ path, command }, [name, type, line]) {
  const field = element('input', {
    className: 'command',
    readOnly: true,
    value: command,
    ariaLabel: `Command to start a test for ${name}`,
    onfocus: () => field.select(),
  });
  return element(
    'li',
    {},
    element('b', {}, name),
    element('span', { className: 'kind' }, ` ${type}, ${path}:${line}`),
    field,
  );
}

const root = buildTree();
let current = root;

function listGaps() {
  const wanted = byId('search').value.trim().toLowerCase();
  const matches = current.files.flatMap((file) => {
    const isInPath = file.path.toLowerCase().includes(wanted);
    return file.gaps.filter(([name]) => isInPath || name.toLowerCase().includes(wanted)).map((gap) => [file, gap]);
  });
  const cut = matches.length > MOST_ROWS ? `, the first ${MOST_ROWS} shown` : '';
  byId('count').textContent =
    `${count(matches.length)} ${matches.length === 1 ? 'gap' : 'gaps'} in ${current.name}${cut}`;
  byId('gaps').replaceChildren(...matches.slice(0, MOST_ROWS).map(([file, gap]) => rowOf(file, gap)));
}

function show(node, takesFocus) {
  current = settled(node);
  const trail = [];
  for (let step = current; step; step = step.parent) trail.unshift(step);
  byId('trail').replaceChildren(
    ...trail.map((step) => element('button', { onclick: () => show(step, true) }, step.name)),
  );
  const map = byId('map');
  const parts = current.children.size > 0 ? partsOf(current) : [current].filter(({ total }) => total > 0);
  map.replaceChildren(...layOut(parts, map.clientWidth || 1, map.clientHeight || 1, tileOf));
  if (takesFocus) map.firstElementChild?.focus();
  listGaps();
}

function goUp() {
  let parent = current.parent;
  while (parent && settled(parent) === current) parent = parent.parent;
  if (parent) show(parent, true);
}

document.addEventListener('keydown', (event) => {
  const { key, target } = event;
  if (target.tagName === 'INPUT' && key !== 'Escape') return;
  const isTile = target.className === 'tile';
  if (key === '/') byId('search').focus();
  else if (key === 'Escape' && target.tagName === 'INPUT') byId('map').firstElementChild?.focus();
  else if (key === 'Escape') goUp();
  else if (isTile && (key === 'ArrowRight' || key === 'ArrowDown')) target.nextElementSibling?.focus();
  else if (isTile && (key === 'ArrowLeft' || key === 'ArrowUp')) target.previousElementSibling?.focus();
  else return;
  event.preventDefault();
});
byId('search').addEventListener('input', listGaps);
window.addEventListener('resize', () => show(current, false));

document.title = byId('title').textContent = `Test gaps in ${project}`;
byId('summary').textContent =
  `No test imports, names or discovers ${count(root.total - root.tested)} of ${count(root.total)} public declarations. This counts references, and is not coverage.`;
show(root, false);
