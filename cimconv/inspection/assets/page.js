// Fills the page from the JSON that it holds.

function showTotals({ title, totals, severities }) {
  document.title = `${title} · cimconv inspect`;
  byId("title").textContent = title;
  const total = (count, noun, section, attributes = {}) =>
    html("a", { href: `#${section}` }, html("b", attributes, formatted(count)), plural(count, noun));
  const grave = (severity) => total(severities[severity], severity, "findings", severities[severity] ? { class: severity } : {});
  byId("totals").append(
    total(totals.objects, "object", "classes"),
    total(totals.documents, "document", "documents"),
    total(totals.nodes, "node", "network"),
    total(totals.branches, "branch", "network"),
    total(totals.transformers, "transformer", "transformers"),
    grave("error"),
    grave("warning"),
  );
}

const definitions = (entries) =>
  html("dl", {}, entries.filter(([, value]) => value?.length).flatMap(([term, value]) => [html("dt", {}, term), html("dd", {}, value)]));

function addNote(section, text) {
  if (text) byId(section).append(html("p", { class: "note" }, text));
}

function showDocuments({ documents, namespaces, totals }) {
  const codes = (texts) => texts.filter(Boolean).map((text) => html("code", {}, text));
  for (const { name, objects, parts, profiles, authority, units, units_reason: reason } of documents) {
    const badges = parts.map((part) => html("span", { class: "badge" }, part));
    const head = html("div", {}, html("h3", {}, name), badges, html("small", {}, counted(objects, "object")));
    const fields = { Profiles: codes(profiles), Authority: codes([authority]), Units: units.join(", "), Why: reason };
    byId("documents").append(html("div", { class: "document" }, head, definitions(Object.entries(fields))));
  }
  const none = "None in CIMXML; values are in base units (V, W, m).";
  addNote("documents", totals.documents ? leftOut(documents.length, totals.documents, "document") : none);
  byId("namespaces").append(definitions(namespaces.map(([prefix, uri]) => [prefix, codes([uri])])));
  byId("namespaces").hidden = !totals.namespaces;
  addNote("namespaces", leftOut(namespaces.length, totals.namespaces, "namespace"));
}

function showClasses({ classes, totals }) {
  const row = ([name, count]) => html(
    "div", { class: "class" },
    html("span", {}, name),
    html("span", { class: "number" }, formatted(count)),
    html("i", { style: { width: `${(100 * count) / classes[0][1]}%` } }),
  );
  byId("classes").append(html("div", { class: "scroll" }, classes.map(row)));
  const whole = `${counted(totals.objects, "object")} of ${counted(totals.classes, "class")}.`;
  addNote("classes", `${whole} ${leftOut(classes.length, totals.classes, "class")}`);
}

function showNetwork({ drawing }) {
  if (drawing.views.length) new Drawing(drawing);
  else byId("network").replaceChildren(html("p", { class: "empty" }, "The model has no nodes to draw."));
}

const content = JSON.parse(byId("content").textContent);
for (const show of [showTotals, showTransformers, showFindings, showDocuments, showClasses, showNetwork]) show(content);
