// The transformers and the findings: long lists that are filtered, and shown a part at a time.

const FIRST_ROWS = 12;
const MORE_ROWS = 200;
const GROUP_ROWS = 200;

const wordsOf = (input) => input.value.toLowerCase().split(/\s+/).filter(Boolean);
const hasWords = (parts, words) => words.every((word) => parts.join(" ").toLowerCase().includes(word));

/** Calls `show` with how many rows to show: now, on a click of the button, and on a call of the result. */
function paged(button, show) {
  let most;
  const update = (rows = FIRST_ROWS) => {
    most = rows;
    button.hidden = show(most) <= most;
  };
  button.onclick = () => update(most + MORE_ROWS);
  update();
  return () => update();
}

function showTransformers({ transformers, totals }) {
  const table = byId("transformer-rows");
  const textOf = ({ name, container, group, ends }) => [
    name, container, group,
    ...ends.flatMap((end) => [end.tank, end.node, end.voltage, end.power, ...end.taps.map((tap) => tap.kind)]),
  ];
  byId("transformer-text").oninput = paged(byId("more-transformers"), (most) => {
    const words = wordsOf(byId("transformer-text"));
    const matches = transformers.filter((transformer) => hasWords(textOf(transformer), words));
    table.replaceChildren(table.tHead, ...matches.slice(0, most).map(transformerRows));
    table.hidden = !matches.length;
    const shown = `Showing ${formatted(Math.min(most, matches.length))} of ${counted(matches.length, words.length ? "match" : "transformer")}.`;
    const missing = leftOut(transformers.length, totals.transformers, "transformer");
    byId("transformer-note").textContent = totals.transformers ? `${shown} ${missing}` : "The model has none.";
    return matches.length;
  });
}

function transformerRows({ name, container, group, ends }) {
  const about = html("small", {}, [group, container].filter(Boolean).join(" · "));
  const head = html("th", { rowspan: ends.length || 1, scope: "rowgroup" }, name, about);
  const rows = ends.length ? ends.map(endCells) : [[html("td", { colspan: 6 }, "no ends")]];
  return html("tbody", {}, rows.map((cells, index) => html("tr", {}, index === 0 && head, cells)));
}

function endCells({ number, tank, node, phases, connection, voltage, power, taps }) {
  return [
    html("td", {}, `${number ?? "–"} `, html("small", {}, tank)),
    html("td", {}, node),
    html("td", {}, `${connection} `, html("small", {}, phases)),
    html("td", { class: "number" }, voltage),
    html("td", { class: "number" }, power),
    html("td", {}, taps.map(tapChanger)),
  ];
}

function tapChanger({ kind, low, high, neutral, step, step_source: source, increment }) {
  const mark = (name, value) => {
    if ([value, low, high].includes(null) || low === high) return null;
    return html("i", { class: name, style: { left: `${100 * clamp((value - low) / (high - low), 0, 1)}%` } });
  };
  const about = [kind, neutral !== null && `neutral ${neutral}`, increment && `${increment} a step`];
  return html(
    "div", { class: "tap" },
    html("small", {}, `${low ?? "?"}`),
    html("span", { class: "track" }, mark("neutral", neutral), mark("step", step)),
    html("small", {}, `${high ?? "?"}`),
    step !== null && html("span", {}, `${source} ${step}`),
    html("small", {}, about.filter(Boolean).join(" · ")),
  );
}

function showFindings({ findings, severities, totals }) {
  const [code, text] = [byId("finding-code"), byId("finding-text")];
  const wanted = new Set(Object.keys(severities));
  const listed = findings.reduce((sum, group) => sum + group.rows.length, 0);
  const update = paged(byId("more-findings"), (most) => {
    const words = wordsOf(text);
    const groups = findings
      .filter((group) => wanted.has(group.severity) && [group.code, ""].includes(code.value))
      .map((group) => (words.length ? narrowed(group, words) : group))
      .filter((group) => group.count);
    byId("finding-rows").replaceChildren(...groups.slice(0, most).map(findingGroup));
    const count = groups.reduce((sum, group) => sum + group.count, 0);
    const shown = `${formatted(count)} of ${counted(totals.findings, "finding")}, in ${counted(groups.length, "group")}.`;
    const missing = leftOut(listed, totals.findings, "finding");
    const advice = missing && "They are counted, but not searched; cimconv validate --report lists them all.";
    byId("finding-note").textContent = totals.findings ? `${shown} ${missing} ${advice}` : "Nothing was found.";
    return groups.length;
  });
  for (const [severity, count] of Object.entries(severities)) {
    const changed = (pressed) => {
      wanted[pressed ? "add" : "delete"](severity);
      update();
    };
    byId("severities").append(toggle(changed, counted(count, severity)));
  }
  code.append(...[...new Set(findings.map((group) => group.code))].sort().map((name) => html("option", {}, name)));
  code.onchange = text.oninput = update;
}

function narrowed(group, words) {
  const rows = group.rows.filter((row) => hasWords([group.code, ...row], words));
  return { ...group, rows, count: rows.length };
}

function findingGroup({ severity, code, count, rows }) {
  const [message, where] = rows[0];
  const source = (...parts) => html("code", {}, parts.filter(Boolean).join(" · "));
  const summary = html(
    "summary", {},
    html("span", { class: `badge ${severity}` }, severity),
    html("span", {}, message, source(code, where)),
    html("span", { class: "count" }, formatted(count)),
  );
  const ontoggle = ({ target }) => {
    const shown = rows.slice(0, GROUP_ROWS).map(([text, ...place]) => html("p", {}, text, source(...place)));
    const rest = count - shown.length;
    target.replaceChildren(summary, ...shown, rest ? html("p", {}, `and ${formatted(rest)} more`) : "");
  };
  return html("details", { class: "finding", ontoggle }, summary);
}
