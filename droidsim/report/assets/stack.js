// The window stack at one time: as a table, and as the layers on screen pulled apart.

const MAX_PLANES = 14;

/** "com.example/com.example.Main" is "Main". */
function shortTitle(title) {
  return title.replace(/[\w.]+\/[\w.]*\.(\w+)|^(?:[a-z]\w*\.){2,}([A-Z]\w*)$/, "$1$2") || "(no title)";
}

/** Pointing at a window in either view lights it up in both. */
function linkSurface(node, surface) {
  if (!surface) return node;
  const light = (on) => {
    for (const each of document.querySelectorAll(`[data-surface="${surface}"]`)) each.classList.toggle("lit", on);
  };
  node.dataset.surface = surface;
  return Object.assign(node, { onmouseenter: () => light(true), onmouseleave: () => light(false) });
}

function windowRow(info) {
  const [left, top, right, bottom] = info.frame;
  const states = [
    info.focused ? element("span.pill.focus", {}, "focus") : null,
    info.visible ? null : element("span.pill", { title: info.draw_state }, "hidden"),
    info.flags.includes("SECURE") ? element("span.pill", {}, "secure") : null,
    info.display ? element("span.pill", {}, `display ${info.display}`) : null,
  ];
  const hint = [info.title, info.package, info.draw_state, info.flags.join(" ")].join("\n");
  const name = element("div", {}, element("b", {}, shortTitle(info.title)), ...states);
  const row = element(
    info.visible ? "tr" : "tr.hidden",
    { title: hint },
    element("td", {}, name, element("small", {}, info.type)),
    element("td.mono", {}, `[${left},${top}][${right},${bottom}]`, element("div.token", {}, info.token)),
  );
  return linkSurface(row, info.surface);
}

function drawWindows(container, stack) {
  if (!stack?.total) return container.replaceChildren(element("p.note", {}, "No windows."));
  const head = element("tr", {}, ...["Window, top first", "Frame and token"].map((name) => element("th", {}, name)));
  const body = element("tbody", {}, ...stack.windows.map((number) => windowRow(data.windows[number])));
  container.replaceChildren(element("table", {}, element("thead", {}, head), body));
  const more = stack.total - stack.windows.length;
  if (more) container.append(element("p.note", {}, `And ${more} more.`));
}

function drawExploded(container, frame, focusedSurface) {
  if (!frame?.layers.length) return container.replaceChildren(element("p.note", {}, "Nothing is on screen."));
  const layers = frame.layers.slice(-MAX_PLANES);
  // Each plane is the whole display, turned and laid back.
  const [a, b, c, d] = [0.86, 0.25, -0.62, 0.44];
  const fit = 240 / (a * frame.width - c * frame.height);
  const [width, height] = [frame.width * fit, frame.height * fit];
  const depth = b * width + d * height;
  const gap = Math.min(76, (380 - depth) / Math.max(1, layers.length - 1));
  const scene = element("div.scene");
  scene.style.height = `${depth + gap * (layers.length - 1) + 16}px`;
  layers.forEach((layer, index) => {
    const [x, y] = [14 - c * height, 8 + gap * (layers.length - 1 - index)];
    const canvas = element("canvas", { width: width * 2, height: height * 2 });
    const context = canvas.getContext("2d");
    context.scale(fit * 2, fit * 2);
    context.imageSmoothingQuality = "high";
    paintLayer(context, frame, layer);
    const focused = layer.id === focusedSurface;
    context.strokeStyle = focused ? "#6cb0ff" : "#c3ccd9";
    context.lineWidth = (focused ? 4 : 1.5) / fit;
    context.strokeRect(...layerBox(frame, layer));
    Object.assign(canvas.style, { width: `${width}px`, transform: `matrix(${a},${b},${c},${d},${x},${y})` });
    const name = layer.name.startsWith("Dim Layer for - ") ? "Dim layer" : shortTitle(layer.name);
    const label = element(focused ? "span.focused" : "span", { title: layer.name }, name);
    Object.assign(label.style, { left: `${x + a * width}px`, top: `${y + b * width - 9}px` });
    scene.append(linkSurface(canvas, layer.id), linkSurface(label, layer.id));
  });
  container.replaceChildren(scene);
  const more = frame.layers.length - layers.length;
  if (more) container.append(element("p.note", {}, `And ${more} more layers behind.`));
}
