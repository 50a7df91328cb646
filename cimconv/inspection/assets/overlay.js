// Symbols and names. They keep their size on the screen, so more of them appear as zooming makes room.

const CELL = 4;
const COMPASS = [2, 6, 0, 4, 1, 3, 5, 7].map((eighth) => (eighth * Math.PI) / 4);
const MOST_IN_SIGHT = 700;
const MOST_NAMED_IN_SIGHT = 400;
const FEW_IN_SIGHT = 160;

/** Remembers which parts of the screen are taken. */
class Room {
  #taken = new Set();

  *#cells(x, y, width, height) {
    for (let column = Math.floor(x / CELL); column * CELL < x + width; column++) {
      for (let row = Math.floor(y / CELL); row * CELL < y + height; row++) yield column * 4096 + row;
    }
  }

  take(...box) {
    for (const cell of this.#cells(...box)) this.#taken.add(cell);
  }

  isFree(...box) {
    return ![...this.#cells(...box)].some((cell) => this.#taken.has(cell));
  }

  claim(...box) {
    if (!this.isFree(...box)) return false;
    this.take(...box);
    return true;
  }
}

const around = ([x, y], radius) => [x - radius, y - radius, 2 * radius, 2 * radius];

function symbol(name, [x, y], angle, colour, { size = 1, second = colour } = {}) {
  const transform = `translate(${x} ${y}) rotate(${(angle * 180) / Math.PI}) scale(${size})`;
  return svg("use", { href: `#symbol-${name}`, transform, color: colour, style: { "--second": second } });
}

function drawOverlay(scene, camera) {
  const inSight = (item) => !item.level.hidden && camera.sees(item.at);
  const [nodes, branches] = [scene.nodes.filter(inSight), scene.branches.filter(inSight)];
  if (nodes.length > MOST_IN_SIGHT) return [];
  const spacing = scene.spacing * camera.scale;
  const [room, wires] = [new Room(), new Room()];
  const isBar = (node) => node.lines[0].length > 1;
  nodes.sort((a, b) => isBar(b) - isBar(a) || b.level.weight - a.level.weight || b.angles.length - a.angles.length);
  const drawn = branches.flatMap((branch) => branchSymbol(branch, camera, room));
  for (const node of nodes) room.take(...around(camera.toScreen(node.at), 2));
  const isRoomy = spacing > 30;
  for (const node of nodes) {
    const isEnd = node.angles.length < 2 && nodes.length < FEW_IN_SIGHT;
    const names = node.symbols.filter((name) => isRoomy || isEnd || name === "source");
    drawn.push(...equipment(node, names, camera.toScreen(node.at), room));
  }
  if (nodes.length > (spacing > 15 ? MOST_NAMED_IN_SIGHT : FEW_IN_SIGHT)) return drawn;
  for (const item of [...branches, ...nodes]) item.lines.forEach((line) => takeLine(line, camera, wires));
  // Between the switches of a bay, it would not be clear which node a name belongs to.
  const named = nodes.filter((node) => isBar(node) || node.reach * camera.scale > 30);
  return [...drawn, ...named.flatMap((node) => label(node, camera, room, wires, nodes.length < 40))];
}

function branchSymbol({ kind, at, angle, length, level, sides }, camera, room) {
  const spot = camera.toScreen(at);
  if (kind === "transformer" || kind === "converter") {
    const [first, second] = sides.map((side) => side.colour);
    return room.claim(...around(spot, 7)) ? [symbol(kind, spot, angle, first, { second })] : [];
  }
  const size = kind === "open" ? 1 : Math.min((length * camera.scale) / 16, 1);
  if (kind === "line" || size < 0.4) return [];
  room.take(...around(spot, 3 * size));
  return [symbol(kind, spot, angle, level.colour, { size })];
}

/** Each symbol goes on a short stem, in the free direction that is farthest from the node's branches. */
function equipment(node, names, [x, y], room) {
  const angles = [...node.angles];
  const [bar] = node.lines;
  if (bar.length > 1) angles.push(direction(bar[0], bar[1]), direction(bar[1], bar[0]));
  const clearance = (angle) => Math.min(2, ...angles.map((other) => 1 - Math.cos(angle - other))).toFixed(1);
  const out = (angle, length) => [x + length * Math.cos(angle), y + length * Math.sin(angle)];
  return names.flatMap((name) => {
    const isUpright = name === "generator" || name === "source";
    const stem = isUpright ? 24 : 16;
    const ways = COMPASS.filter((one) => clearance(one) > 0.2).sort((a, b) => clearance(b) - clearance(a));
    const angle = ways.find((one) => room.claim(...around(out(one, stem), isUpright ? 5 : 2)));
    if (angle === undefined) return [];
    room.take(...around(out(angle, stem), 5));
    angles.push(angle);
    const [x2, y2] = out(angle, stem - 5);
    const { colour } = node.level;
    const line = svg("line", { x1: x, y1: y, x2, y2, color: colour });
    return [line, symbol(name, out(angle, stem), isUpright ? 0 : angle, colour)];
  });
}

function takeLine(line, camera, room) {
  for (let index = 1; index < line.length; index++) {
    const [a, b] = [camera.toScreen(line[index - 1]), camera.toScreen(line[index])];
    const steps = clamp(distance(a, b) / CELL, 1, 200);
    for (let step = 0; step <= steps; step++) room.take(...around(between(a, b, step / steps), 0.1));
  }
}

/** A name keeps off symbols and other names, and off wires too unless it `mayCross` them. Then there is room for its voltage. */
function label(node, camera, room, wires, mayCross) {
  const name = node.name.length > 24 ? `${node.name.slice(0, 23)}…` : node.name;
  const text = mayCross && node.solved ? `${name} · ${node.solved}` : name;
  const width = text.length * 6 + (text.match(/[A-Z]/g)?.length ?? 0) * 1.4;
  const [x, y] = camera.toScreen(node.at);
  const [right, left, middle] = [x + 6, x - 6 - width, x - width / 2];
  const corners = [
    [middle, y - 17], [right, y - 14], [left, y - 14], [right + 3, y - 4], [left - 3, y - 4],
    [middle, y + 9], [right, y + 7], [left, y + 7],
  ];
  const free = corners.filter((one) => one[0] > 0 && one[0] + width < camera.width && room.isFree(...one, width, 8));
  const corner = free.find((one) => wires.isFree(...one, width, 8)) ?? (mayCross && free[0]);
  if (!corner) return [];
  room.take(corner[0] - 2, corner[1] - 2, width + 4, 12);
  return [svg("text", { x: corner[0] + width / 2, y: corner[1] + 8, "text-anchor": "middle" }, text)];
}
