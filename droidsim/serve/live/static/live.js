// Whatever comes from the device enters the page as a text node, never as markup.

const LOG_LINES = 2000;
const MAX_TEXT = 1000;
const PRIORITIES = "VDIWEF";
const KEYS = {
  Escape: "back", Enter: "enter", Backspace: "backspace", Delete: "forward del",
  ArrowUp: "dpad up", ArrowDown: "dpad down", ArrowLeft: "dpad left", ArrowRight: "dpad right",
};

const $ = (id) => document.getElementById(id);
const screen = $("screen");
const socket = new WebSocket(`ws://${location.host}/socket${location.search}`);
let [width, height] = [1, 1];
let noticeTimer;

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  node.className = className;
  node.append(...children);
  return node;
}

function send(action, fields = {}) {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify({ action, ...fields }));
}

/** Keeps a pane at its end, unless the reader has scrolled away from there. */
function following(pane, change) {
  const atEnd = pane.scrollHeight - pane.scrollTop - pane.clientHeight < 30;
  change();
  if (atEnd) pane.scrollTop = pane.scrollHeight;
}

function place(node, [left, top, right, bottom]) {
  Object.assign(node.style, {
    left: `${(100 * left) / width}%`, width: `${(100 * (right - left)) / width}%`,
    top: `${(100 * top) / height}%`, height: `${(100 * (bottom - top)) / height}%`,
  });
  return node;
}

function about(name, detail) {
  return element("div", "about", element("div", "name", name), element("div", "detail", detail));
}

// What the device sends

function appRow({ package: name, label: appLabel, pid }) {
  const row = element("li", "", about(appLabel || name, [pid ? `pid ${pid}` : "not running", ...(appLabel ? [name] : [])].join(" · ")));
  for (const [verb, label, title] of [
    ["launch", "Launch", "As a tap on its icon does"],
    ["kill", "Kill", "End its process, and keep its tasks and saved state"],
    ["stop", "Stop", "Force stop: end its process, tasks and services"],
  ]) {
    const button = Object.assign(element("button", "", label), { title, disabled: verb === "kill" && !pid });
    button.onclick = () => send("app", { verb, package: name });
    row.append(button);
  }
  return row;
}

function windowRow({ title, type, flags, frame, visible, focused, token, base_layer: layer }) {
  const map = element("div", "", place(element("div", ""), frame));
  const scale = 30 / Math.max(width, height);
  Object.assign(map.style, { width: `${width * scale}px`, height: `${height * scale}px` });
  const short = title.replace(/^([^/]+)\/\1\./, "$1/.");
  const detail = `${type} [${frame.slice(0, 2)}][${frame.slice(2)}]`;
  const row = element("li", focused ? "focused" : visible ? "" : "unseen", element("div", "map", map), about(short, detail));
  if (focused || !visible) row.append(element("span", "badge", focused ? "focus" : "hidden"));
  row.title = `${title}\n${token}\nlayer ${layer}\n${flags.join(" ")}`;
  row.onpointerenter = () => (place($("outline"), frame).hidden = false);
  row.onpointerleave = () => ($("outline").hidden = true);
  return row;
}

function findingRow({ kind, package: name, exception, message, stack }) {
  const summary = element("summary", "", element("b", "", `${kind} in ${name}`), ` ${exception}: ${message}`);
  return element("details", "", summary, element("pre", "", stack));
}

function applyFilter(row) {
  const { buffer, priority } = row.dataset;
  row.hidden = !(
    ["all", buffer].includes($("buffer").value) &&
    PRIORITIES.indexOf(priority) >= PRIORITIES.indexOf($("level").value) &&
    row.textContent.toLowerCase().includes($("filter").value.toLowerCase())
  );
  return row;
}

function logRow({ time, pid, priority, tag, text, buffer }) {
  const body = element("span", "text", element("b", "", tag), ` ${text}`);
  const row = element("div", priority, element("span", "time", time), element("span", "priority", priority), body);
  Object.assign(row.dataset, { buffer, priority });
  row.title = `pid ${pid}`;
  return applyFilter(row);
}

const show = {
  device: ({ engine, api, density }) => ($("device").textContent = `API ${api} · ${density} dpi · on ${engine}`),
  screen(size) {
    [width, height] = size;
    $("glass").style.setProperty("--ratio", width / height);
    document.body.classList.toggle("landscape", width > height);
  },
  apps: (apps) => $("apps").replaceChildren(...apps.map(appRow)),
  windows(windows) {
    $("outline").hidden = true;
    $("windows").replaceChildren(...windows.map(windowRow));
  },
  findings(findings) {
    $("findings-card").hidden = !findings.length;
    $("findings").replaceChildren(...findings.reverse().map(findingRow));
  },
  steps: (text) => following($("steps"), () => ($("steps").textContent = text)),
  log: (rows) => following($("log"), () => {
    $("log").append(...rows.map(logRow));
    while ($("log").childElementCount > LOG_LINES) $("log").firstChild.remove();
  }),
  error(message) {
    $("notice").textContent = message;
    clearTimeout(noticeTimer);
    noticeTimer = setTimeout(() => ($("notice").textContent = ""), 6000);
  },
};

let painted = Promise.resolve();
async function paint(picture) {
  const bitmap = await createImageBitmap(picture);
  Object.assign(screen, { width: bitmap.width, height: bitmap.height });
  screen.getContext("2d").drawImage(bitmap, 0, 0);
  bitmap.close();
}

socket.onmessage = ({ data }) => {
  if (data instanceof Blob) painted = painted.then(() => paint(data)).catch(console.error);
  else for (const [key, value] of Object.entries(JSON.parse(data))) show[key](value);
};
socket.onopen = () => {
  document.body.classList.add("live");
  $("status").textContent = "Live";
};
socket.onclose = () => {
  document.body.classList.add("gone");
  $("status").textContent = "Disconnected";
};

// What the user does

let finger = null;
function touch(phase, event) {
  const box = screen.getBoundingClientRect();
  const scaled = (offset, extent, pixels) => Math.min(pixels - 1, Math.max(0, Math.floor((offset / extent) * pixels)));
  send("touch", { phase, x: scaled(event.clientX - box.x, box.width, width), y: scaled(event.clientY - box.y, box.height, height) });
}

screen.onpointerdown = (event) => {
  if (finger !== null || event.button !== 0) return;
  finger = event.pointerId;
  screen.setPointerCapture(finger);
  touch("down", event);
};
screen.onpointermove = (event) => {
  if (event.pointerId === finger) touch("move", event);
};
screen.onpointerup = screen.onpointercancel = (event) => {
  if (event.pointerId !== finger) return;
  finger = null;
  touch("up", event);
};
screen.onkeydown = (event) => {
  if ((event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph")) return;
  if (event.key in KEYS) send("key", { name: KEYS[event.key] });
  else if ([...event.key].length === 1) send("text", { text: event.key });
  else return;
  event.preventDefault();
};
document.addEventListener("paste", (event) => {
  const text = [...event.clipboardData.getData("text")].slice(0, MAX_TEXT).join("");
  if (document.activeElement === screen && text) send("text", { text });
});

for (const button of document.querySelectorAll("[data-key]")) button.onclick = () => send("key", { name: button.dataset.key });
$("rotate").onclick = () => send("rotate");
$("clear").onclick = () => $("log").replaceChildren();
for (const id of ["filter", "buffer", "level"]) {
  $(id).oninput = () => {
    [...$("log").children].forEach(applyFilter);
    $("log").scrollTop = $("log").scrollHeight;
  };
}
new ResizeObserver(() => ($("log").scrollTop = $("log").scrollHeight)).observe($("log"));
