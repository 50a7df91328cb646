// Builds elements. A string only ever becomes a text node, so nothing in a model can become markup.

const byId = (id) => document.getElementById(id);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    // The Content-Security-Policy refuses a style attribute, and admits single properties.
    if (name === "style") Object.entries(value).forEach((entry) => element.style.setProperty(...entry));
    else if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else element.setAttribute(name, value);
  }
  element.append(...children.flat().filter(Boolean));
  return element;
}

const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS(byId("drawing").namespaceURI, tag), attributes, children);

/** A button that starts pressed, and tells `changed` whether it is. */
function toggle(changed, ...children) {
  const onclick = ({ currentTarget: button }) => {
    const pressed = button.getAttribute("aria-pressed") !== "true";
    button.setAttribute("aria-pressed", pressed);
    changed(pressed);
  };
  return html("button", { "aria-pressed": true, onclick }, ...children);
}

const formatted = (count) => count.toLocaleString("en");
const plural = (count, noun) => (count === 1 ? noun : noun + (/(s|ch)$/.test(noun) ? "es" : "s"));
const counted = (count, noun) => `${formatted(count)} ${plural(count, noun)}`;
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);

const leftOut = (listed, total, noun) =>
  listed < total ? `Left out to keep this page small: ${counted(total - listed, noun)}.` : "";
