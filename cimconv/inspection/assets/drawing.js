// The drawing's controls: views, legend, pan, zoom, hover and search.

const SYMBOL_NAMES = {
  transformer: "transformer", converter: "converter", switch: "switch", open: "open switch",
  source: "source", generator: "generation", shunt: "shunt", load: "load",
};

class Camera {
  scale = 1;
  x = 0;
  y = 0;

  fit([width, height], box) {
    [this.width, this.height] = [box.width, box.height];
    this.scale = this.fitted = Math.min((box.width - 140) / (width || 1), (box.height - 120) / (height || 1), 1);
    this.centre([width / 2, height / 2]);
    this.y += 14;
  }

  centre([x, y]) {
    [this.x, this.y] = [this.width / 2 - x * this.scale, this.height / 2 - y * this.scale];
  }

  zoom(factor, about = [this.width / 2, this.height / 2]) {
    const [x, y] = this.toWorld(about);
    this.scale = clamp(this.scale * factor, this.fitted / 2, this.fitted * 1000);
    [this.x, this.y] = [about[0] - x * this.scale, about[1] - y * this.scale];
  }

  pan(x, y) {
    [this.x, this.y] = [this.x + x, this.y + y];
  }

  toScreen = ([x, y]) => [x * this.scale + this.x, y * this.scale + this.y];
  toWorld = ([x, y]) => [(x - this.x) / this.scale, (y - this.y) / this.scale];

  sees(point) {
    const [x, y] = this.toScreen(point);
    return x > -30 && y > -30 && x < this.width + 30 && y < this.height + 30;
  }
}

class Drawing {
  #camera = new Camera();
  #pointers = new Map();
  #element = byId("drawing");
  #content;
  #levels;
  #scene;
  #frame = 0;
  #found = null;

  constructor(content) {
    this.#content = content;
    this.#levels = colourLevels(content.levels);
    const button = (view) => html("button", { onclick: () => this.#show(view) }, view.title);
    byId("views").append(...content.views.map(button));
    byId("views").hidden = content.views.length < 2;
    this.#addLegend();
    this.#listen();
    this.#show(content.views[0]);
    new ResizeObserver(() => this.#fit()).observe(byId("stage"));
  }

  #addLegend() {
    for (const level of this.#levels) {
      const changed = (pressed) => {
        level.hidden = level.group.toggleAttribute("hidden", !pressed);
        this.#moved();
      };
      byId("levels").append(toggle(changed, html("i", { style: { color: level.colour } }), level.label));
    }
    const { nodes, branches } = this.#content;
    const used = new Set([...nodes, ...branches].flatMap((row) => row[2]));
    for (const [name, words] of Object.entries(SYMBOL_NAMES).filter(([name]) => used.has(name))) {
      const sample = svg("svg", { width: 24, height: 18 }, symbol(name, [12, 9], 0, "currentColor"));
      byId("symbols").append(html("span", {}, sample, words));
    }
    const strokes = new Set(branches.flatMap((row) => row[6].map(stroke)));
    for (const name of ["three", "two", "one"].filter((name) => strokes.size > 1 && strokes.has(name))) {
      const sample = svg("svg", { width: 30, height: 18 }, svg("path", { class: `wires ${name}`, d: "M2 9H27" }));
      byId("symbols").append(html("span", {}, sample, name === "one" ? "one phase" : `${name} phases`));
    }
  }

  #show(view) {
    const { views, notes } = this.#content;
    views.forEach((one, index) => byId("views").children[index].setAttribute("aria-pressed", one === view));
    this.#scene = buildScene(this.#content, this.#levels, view);
    byId("world").replaceChildren(...drawLevels(this.#scene, this.#levels));
    byId("drawing-note").textContent = [view.note, ...notes, "Drag to pan, scroll to zoom."].join(" ");
    this.#fit();
  }

  #fit() {
    this.#camera.fit(this.#scene.size, this.#element.getBoundingClientRect());
    this.#render();
  }

  #moved() {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => this.#render());
  }

  #render() {
    const { x, y, scale } = this.#camera;
    const spacing = this.#scene.spacing * scale;
    const thinnest = this.#scene.nodes.length > 1000 ? 0.8 : 1.3;
    const style = { "--line": clamp(spacing ** 0.5 / 5, thinnest, 2.2), "--dot": clamp(spacing / 7, 0.8, 5) };
    filled(byId("world"), { transform: `translate(${x} ${y}) scale(${scale})`, style }, []);
    byId("overlay").replaceChildren(...drawOverlay(this.#scene, this.#camera));
    this.#point(null);
  }

  #listen() {
    const camera = this.#camera;
    const on = (type, handler) => this.#element.addEventListener(type, handler, { passive: false });
    const moving = (move) => (event) => {
      event.preventDefault();
      move(event);
      this.#moved();
    };
    const notches = (event) => clamp(event.deltaY * (event.deltaMode ? 30 : 1), -300, 300) / 100;
    on("wheel", moving((event) => camera.zoom(1.25 ** -notches(event), this.#spot(event))));
    on("dblclick", moving((event) => camera.zoom(2, this.#spot(event))));
    on("pointerdown", (event) => {
      this.#element.setPointerCapture(event.pointerId);
      this.#pointers.set(event.pointerId, this.#spot(event));
      this.#hover(event);
    });
    on("pointermove", (event) => (this.#pointers.has(event.pointerId) ? this.#drag(event) : this.#hover(event)));
    on("lostpointercapture", (event) => this.#pointers.delete(event.pointerId));
    on("pointerleave", (event) => event.pointerType === "mouse" && this.#point(null));
    const keys = {
      ArrowLeft: () => camera.pan(60, 0), ArrowRight: () => camera.pan(-60, 0),
      ArrowUp: () => camera.pan(0, 60), ArrowDown: () => camera.pan(0, -60),
      "+": () => camera.zoom(1.6), "=": () => camera.zoom(1.6), "-": () => camera.zoom(1 / 1.6),
    };
    on("keydown", (event) => event.key in keys && !event.ctrlKey && !event.metaKey && moving(keys[event.key])(event));
    byId("zoom-in").onclick = moving(keys["+"]);
    byId("zoom-out").onclick = moving(keys["-"]);
    byId("fit").onclick = () => this.#fit();
    byId("find").onkeydown = (event) => event.key === "Enter" && this.#findNext(event.target);
    byId("find").oninput = (event) => event.target.removeAttribute("aria-invalid");
  }

  #spot(event) {
    const box = this.#element.getBoundingClientRect();
    return [event.clientX - box.left, event.clientY - box.top];
  }

  /** One pointer pans; with a second, the two pinch. */
  #drag(event) {
    const [from, to] = [this.#pointers.get(event.pointerId), this.#spot(event)];
    const other = [...this.#pointers.values()].find((spot) => spot !== from);
    if (other) this.#camera.zoom(distance(to, other) / (distance(from, other) || 1), other);
    else this.#camera.pan(to[0] - from[0], to[1] - from[1]);
    this.#pointers.set(event.pointerId, to);
    this.#moved();
  }

  #hover(event) {
    const spot = this.#spot(event);
    this.#point(itemAt(this.#scene, this.#camera.toWorld(spot), 9 / this.#camera.scale), spot);
  }

  /** Exact matches come first, and Enter again goes on to the next match. */
  #findNext(input) {
    const text = input.value.trim().toLowerCase();
    const isExact = (item) => item.name.toLowerCase() === text;
    const items = [...this.#scene.nodes, ...this.#scene.branches];
    const matches = items.filter((item) => item.name.toLowerCase().includes(text));
    matches.sort((a, b) => isExact(b) - isExact(a));
    const last = this.#found?.text === text ? matches.indexOf(this.#found.item) : -1;
    const item = matches[(last + 1) % matches.length];
    input.setAttribute("aria-invalid", !item);
    if (!item || !text) return;
    this.#found = { text, item };
    const camera = this.#camera;
    camera.zoom(Math.max(1, 70 / (this.#scene.spacing * camera.scale)));
    camera.centre(item.at);
    this.#render();
    this.#point(item, camera.toScreen(item.at));
  }

  #point(item, spot) {
    const [tooltip, camera] = [byId("tooltip"), this.#camera];
    tooltip.hidden = !item;
    byId("highlight").setAttribute("d", item?.lines.map((line) => pathOf(line.map(camera.toScreen))).join("") ?? "");
    if (!item) return;
    const levels = [...new Set(item.sides ?? [item.level])];
    const lines = [levels.map((level) => level.label).join(" / "), ...item.details];
    tooltip.replaceChildren(html("b", {}, item.name), ...lines.map((line) => html("p", {}, line)));
    const beside = (at, size, room) => `${Math.max(0, at + 16 + size > room ? at - 16 - size : at + 16)}px`;
    tooltip.style.left = 0;
    tooltip.style.left = beside(spot[0], tooltip.offsetWidth, camera.width);
    tooltip.style.top = beside(spot[1], tooltip.offsetHeight, camera.height);
  }
}
