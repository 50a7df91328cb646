// The geometry of one view of the network, in the view's own coordinates.

// From which voltage each colour starts. It depends on the voltage alone, so it is the same in every model.
// Levels that are often in one network, such as 400, 220 and 110 kV, or 12.47, 4.16 and 0.48 kV, are far apart in hue.
const PALETTE = [
  [600e3, "#7a5230"], [450e3, "#a23bd1"], [360e3, "#e23a45"], [280e3, "#b3275f"], [200e3, "#17a05c"],
  [145e3, "#c79a00"], [125e3, "#1596c9"], [85e3, "#f07f1e"], [55e3, "#5560d8"], [40e3, "#8c8f1c"],
  [28e3, "#d9529f"], [18e3, "#0fa3a3"], [14.5e3, "#b5642c"], [12e3, "#8a63e8"], [8e3, "#4f8fa8"],
  [5e3, "#b04fb0"], [3e3, "#2f6fe4"], [1e3, "#2b9c82"], [300, "#d4663f"], [0, "#5da02c"],
];

// Voltages that share a colour with a commoner one, and may stand beside it. Each is so much lighter, or darker.
const SHADES = new Map([
  [380e3, 0.45], [420e3, -0.4], [330e3, 0.45], [225e3, 0.45], [230e3, -0.4], [161e3, -0.4], [138e3, -0.4],
  [115e3, -0.4], [90e3, 0.45], [63e3, 0.45], [69e3, -0.4], [30e3, 0.45], [34.5e3, -0.4], [21e3, 0.45],
  [22e3, -0.4], [15.75e3, 0.45], [13.2e3, 0.45], [13.8e3, -0.4], [10.5e3, 0.45], [11e3, -0.4], [480, -0.4],
  [240, -0.4], [120, 0.45],
]);

function colourOf(volts) {
  const colour = PALETTE.find(([from]) => volts >= from)[1];
  const shade = SHADES.get(Math.round(volts)) ?? 0;
  const mixed = (hex) => Math.round(parseInt(hex, 16) * (1 - Math.abs(shade)) + 255 * Math.max(shade, 0));
  return colour.replace(/\w\w/g, (hex) => mixed(hex).toString(16).padStart(2, "0"));
}

function colourLevels(levels) {
  return levels.map(({ label, volts }, index) => {
    const weight = 1.25 - (0.6 * index) / Math.max(levels.length - 1, 2);
    return { label, weight, colour: volts ? colourOf(volts) : "#8792a5" };
  });
}

/** How a wire with these phases, such as `AB` or `s12`, is drawn. */
const stroke = (phases) => ["three", "one", "two", "three"][phases.replace("s", "").length] ?? "three";

const pairs = (flat) => Array.from({ length: flat.length / 2 }, (_, at) => flat.slice(2 * at, 2 * at + 2));
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const direction = (from, to) => Math.atan2(to[1] - from[1], to[0] - from[0]);
const between = (a, b, share) => [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];
const pathOf = (line) => `M${line.join(" ")}${line.length > 1 ? "" : "h0"}`;

/**
 * Nodes and branches. Each has `lines` to draw, and `at`, where its symbol or its name goes.
 * A node has the `angles` at which its branches leave, and `reach`, the length of its shortest switch.
 */
function buildScene(drawing, levels, view) {
  const points = pairs(view.points);
  const nodes = drawing.nodes.map(([name, level, symbols, details, solved], index) => {
    const lines = [view.bars[index] ? pairs(view.bars[index]) : [points[index]]];
    return { name, level: levels[level], symbols, details, solved, at: points[index], lines, angles: [], reach: Infinity };
  });
  const parallels = new Map();
  const branches = drawing.branches.map(([name, endLevels, kind, cls, ends, count, phases], index) => {
    const own = ends.map((end) => nodes[end]);
    const key = [...ends].sort().join();
    parallels.set(key, (parallels.get(key) ?? 0) + 1);
    const route = view.routes[index]?.map(pairs);
    const shape = own.length > 2 ? star(own, route) : halved(route?.[0] ?? bowed(own, parallels.get(key) - 1));
    shape.lines.forEach((line, end) => {
      own[end].angles.push(direction(line[0], line.find((point) => distance(point, line[0])) ?? line[0]));
      if (kind === "switch" || kind === "open") own[end].reach = Math.min(own[end].reach, shape.length);
    });
    const details = [cls, own.map((node) => node.name).join(" – ")];
    if (kind === "open") details[0] += ", open";
    if (phases.some(Boolean)) details.push(`phases ${[...new Set(phases)].join(" / ")}`);
    if (count > 1) details.push(`and ${formatted(count - 1)} in parallel`);
    const [level, sides] = [levels[Math.min(...endLevels)], endLevels.map((one) => levels[one])];
    return { name, level, sides, kind, details, phases, ...shape };
  });
  const lengths = branches.map((branch) => branch.length).sort((a, b) => a - b);
  // How far apart nodes usually are: a branch's length, unless branches criss-cross a crowd.
  const spread = (Math.max(...view.size) || 1e5) / nodes.length ** 0.5;
  return { nodes, branches, size: view.size, spacing: Math.min(lengths[lengths.length >> 1] || spread, spread) };
}

/** A straight line, or for a later one of several in parallel, a bow beside it. */
function bowed([{ at: a }, { at: b }], rank) {
  if (!rank) return [a, b];
  const side = Math.ceil(rank / 2) * 0.09 * (rank % 2 ? 1 : -1) * (a[0] < b[0] ? 1 : -1);
  const aside = ([x, y]) => [x - (b[1] - a[1]) * side, y + (b[0] - a[0]) * side];
  return [a, aside(between(a, b, 0.2)), aside(between(a, b, 0.8)), b];
}

/** A route as one line from each end to its middle, so that a transformer can have a colour on each side. */
function halved(route) {
  const steps = route.slice(1).map((point, index) => distance(route[index], point));
  const length = steps.reduce((sum, step) => sum + step, 0);
  let [index, left] = [0, length / 2];
  while (index < steps.length - 1 && left > steps[index]) left -= steps[index++];
  const at = between(route[index], route[index + 1], left / (steps[index] || 1));
  const lines = [[...route.slice(0, index + 1), at], [...route.slice(index + 1).reverse(), at]];
  return { at, length, lines, angle: direction(route[index], route[index + 1]) };
}

function star(nodes, spokes) {
  const mean = (axis) => nodes.reduce((sum, node) => sum + node.at[axis], 0) / nodes.length;
  const at = spokes?.[0].at(-1) ?? [mean(0), mean(1)];
  const lines = spokes ?? nodes.map((node) => [node.at, at]);
  return { at, lines, length: 2 * distance(nodes[0].at, at), angle: direction(nodes[0].at, at) };
}

/** One group of a few paths for each voltage, the highest on top: thousands of elements would be slow. */
function drawLevels(scene, levels) {
  const paths = new Map(levels.map((level) => [level, { three: [], two: [], one: [], bars: [], dots: [] }]));
  for (const { lines, sides, phases } of scene.branches) {
    lines.forEach((line, end) => paths.get(sides[end])[stroke(phases[end])].push(pathOf(line)));
  }
  for (const { lines, level } of scene.nodes) {
    paths.get(level)[lines[0].length > 1 ? "bars" : "dots"].push(pathOf(lines[0]));
  }
  return [...paths].reverse().map(([level, parts]) => {
    const classes = (name) => (name === "bars" || name === "dots" ? name : `wires ${name}`);
    const children = Object.entries(parts).map(([name, d]) => svg("path", { class: classes(name), d: d.join("") }));
    level.group = svg("g", { color: level.colour, style: { "--weight": level.weight } }, children);
    level.group.toggleAttribute("hidden", Boolean(level.hidden));
    return level.group;
  });
}

/** The node within reach of a point, else the branch. */
function itemAt(scene, point, reach) {
  let [nearest, least] = [null, reach];
  const consider = (item, gap) => {
    if (gap < least && !item.level.hidden) [nearest, least] = [item, gap];
  };
  for (const node of scene.nodes) consider(node, distanceToLine(point, node.lines[0]));
  for (const branch of scene.branches) if (branch.kind !== "line") consider(branch, distance(point, branch.at));
  if (nearest) return nearest;
  for (const branch of scene.branches) branch.lines.forEach((line) => consider(branch, distanceToLine(point, line)));
  return nearest;
}

function distanceToLine(point, line) {
  let least = distance(point, line[0]);
  for (let index = 1; index < line.length; index++) {
    const [a, b] = [line[index - 1], line[index]];
    const along = (point[0] - a[0]) * (b[0] - a[0]) + (point[1] - a[1]) * (b[1] - a[1]);
    least = Math.min(least, distance(point, between(a, b, clamp(along / (distance(a, b) ** 2 || 1), 0, 1))));
  }
  return least;
}
