// Pans and zooms the map that the server drew, and picks out the selected route.
import { byId, figure, fill, make } from './dom.js';
import { latestOnly, picture } from './server.js';
import { drawStreets } from './streets.js';

const STEP = 1.5;
const MARGIN_PIXELS = 42;

/** The names of stops are placed for a zoom of 1, and run into each other below this. */
const LEAST_ZOOM_FOR_NAMES = 0.85;
const SCALE_BAR_PIXELS = 140;
const frame = byId('map');
const latestMap = latestOnly();

/** The point of the picture that is in the middle, and the pixels for one of its units. */
const camera = { x: 0, y: 0, zoom: 1 };
const fingers = new Map();
let map, whole, kmPerUnit, isFitted, pressed, onSelect;

export async function drawMap(view, isNew) {
  const drawn = await latestMap(picture(`${view.path}/map`));
  if (!drawn) {
    return;
  }
  map = drawn.querySelector('svg');
  onSelect = view.select;
  fill(frame, map ?? make('p', { class: 'quiet' }, 'This day has no coordinates, so there is no map.'));
  byId('streets-choice').hidden = map?.dataset.projection !== 'mercator';
  if (map) {
    whole = around(map);
    const scale = map.querySelector('.map-scale');
    kmPerUnit = parseFloat(scale.textContent.replaceAll(',', '')) / scale.querySelector('path').getBBox().width;
    markRoute(view);
    if (isNew) {
      fit(whole);
    }
    aim();
  }
}

export function markRoute({ route, leg }) {
  map?.querySelectorAll('.current').forEach(marked => marked.classList.remove('current'));
  const line = map?.querySelector(`.route[data-route="${route}"]`);
  line?.classList.add('current');
  line?.querySelector(`.pin[data-stop="${leg}"]`)?.classList.add('current');

  // What comes last is drawn on top.
  if (line) {
    map.querySelector('.depot').before(line);
  }
}

/** The box around the depot, and the routes and orders inside an element. */
function around(element) {
  const corners = [...element.querySelectorAll('.line')].map(line => line.getBBox()).filter(box => box.width + box.height > 0)
    .flatMap(({ x, y, width, height }) => [[x, y], [x + width, y + height]]);
  const marks = [map.querySelector('.depot'), ...element.querySelectorAll('.unplanned')]
    .map(mark => mark.transform.baseVal[0].matrix).map(({ e, f }) => [e, f]);
  const [xs, ys] = [0, 1].map(axis => [...corners, ...marks].map(point => point[axis]));
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

function fit(box) {
  if (map && box && frame.clientWidth > 0) {
    const room = pixels => pixels - 2 * MARGIN_PIXELS;
    const zoom = Math.min(room(frame.clientWidth) / box.width, room(frame.clientHeight) / box.height);
    Object.assign(camera, { x: box.x + box.width / 2, y: box.y + box.height / 2, zoom: allowed(zoom) });
    isFitted = box === whole;
    aim();
  }
}

const allowed = zoom => Math.min(Math.max(zoom, 0.1), 500);

/** Moves by so many pixels, and zooms about a point of the screen, which stays where it is. */
function shift(dx, dy, factor = 1, about) {
  const box = frame.getBoundingClientRect();
  const [px, py] = about ? [about.clientX - box.x - box.width / 2, about.clientY - box.y - box.height / 2] : [0, 0];
  const zoom = allowed(camera.zoom * factor);
  camera.x += (px - dx) / camera.zoom - px / zoom;
  camera.y += (py - dy) / camera.zoom - py / zoom;
  camera.zoom = zoom;
  isFitted = false;
  aim();
}

function aim() {
  if (!map || frame.clientWidth === 0) {
    return;
  }
  const [width, height] = [frame.clientWidth / camera.zoom, frame.clientHeight / camera.zoom];
  const box = { x: camera.x - width / 2, y: camera.y - height / 2, width, height };
  map.setAttribute('viewBox', `${box.x} ${box.y} ${width} ${height}`);
  map.style.setProperty('--zoom', camera.zoom);
  map.classList.toggle('far', camera.zoom < LEAST_ZOOM_FOR_NAMES);
  fitScaleBar(box);
  drawStreets(map, box, camera.zoom);
}

function fitScaleBar(box) {
  const kmPerPixel = kmPerUnit / camera.zoom;
  const most = SCALE_BAR_PIXELS * kmPerPixel;
  const km = [5, 2, 1].map(step => step * 10 ** Math.floor(Math.log10(most))).find(round => round <= most);
  const scale = map.querySelector('.map-scale');
  if (km) {
    scale.setAttribute('transform', `translate(${box.x} ${box.y + box.height}) scale(${1 / camera.zoom}) translate(14 -12)`);
    scale.querySelector('path').setAttribute('d', `M0-5V0H${km / kmPerPixel}V-5`);
    scale.querySelector('text').setAttribute('x', km / kmPerPixel + 6);
    scale.querySelector('text').textContent = km < 1 ? `${figure(km * 1000)} m` : `${figure(km)} km`;
  }
}

frame.addEventListener('pointerdown', event => {
  pressed = event;
  fingers.set(event.pointerId, event);
  frame.setPointerCapture(event.pointerId);
});

frame.addEventListener('pointermove', event => {
  const before = fingers.get(event.pointerId);
  if (before) {
    const other = [...fingers.values()].find(finger => finger !== before);
    fingers.set(event.pointerId, event);
    if (other) {
      shift(0, 0, apart(event, other) / apart(before, other) || 1, other);
    } else {
      shift(event.clientX - before.clientX, event.clientY - before.clientY);
    }
  }
});

const apart = (one, other) => Math.hypot(one.clientX - other.clientX, one.clientY - other.clientY);

frame.addEventListener('lostpointercapture', event => fingers.delete(event.pointerId));
frame.addEventListener('pointerup', event => {
  const route = pressed?.target.closest('.route');
  if (route && apart(event, pressed) < 5) {
    onSelect(Number(route.dataset.route), Number(pressed.target.closest('.pin')?.dataset.stop ?? 0));
  }
});

frame.addEventListener('wheel', event => {
  event.preventDefault();
  shift(0, 0, STEP ** Math.max(-1, Math.min(1, -event.deltaY / (event.deltaMode ? 5 : 150))), event);
}, { passive: false });

frame.addEventListener('keydown', event => {
  const move = {
    ArrowLeft: [60, 0], ArrowRight: [-60, 0], ArrowUp: [0, 60], ArrowDown: [0, -60],
    '+': [0, 0, STEP], '=': [0, 0, STEP], '-': [0, 0, 1 / STEP],
  }[event.key];
  if (move && !event.ctrlKey && !event.metaKey) {
    event.preventDefault();
    shift(...move);
  }
});

byId('zoom-in').addEventListener('click', () => shift(0, 0, STEP));
byId('zoom-out').addEventListener('click', () => shift(0, 0, 1 / STEP));
byId('zoom-all').addEventListener('click', () => fit(whole));
byId('zoom-route').addEventListener('click', () => map && fit(around(map.querySelector('.route.current') ?? map)));
byId('streets').addEventListener('change', aim);
new ResizeObserver(() => (isFitted ? fit(whole) : aim())).observe(frame);
