// The page of a run: one time, which the slider sets and every view follows.

const MAX_THUMBNAILS = 40;
const timeOf = (change) => change.time;
const stops = [...new Set([...data.frames.map(timeOf), ...data.stacks.map(timeOf), ...data.findings, data.end])];
stops.sort((x, y) => x - y);

const slider = Object.assign(byId("slider"), { min: data.start, max: data.end, step: 1 });
const sequence = new SequenceDiagram(byId("sequence"), data.sequence, data.booted, (time) => seek(time));
const logcat = new Logcat(byId("logcat"), data.log, (time) => seek(time));
let now = data.start;
let showing = "";
let playing = null;
let thumbnails = [];

function seek(time) {
  now = Math.round(Math.min(data.end, Math.max(data.start, time)));
  slider.value = now;
  byId("time").textContent = slider.ariaValueText = `${seconds(now)} s`;
  sequence.seek(now);
  logcat.seek(now);
  const [frameIndex, stackIndex] = [data.frames, data.stacks].map((changes) => indexAt(changes, now, timeOf));
  if (showing === `${frameIndex} ${stackIndex}`) return;
  showing = `${frameIndex} ${stackIndex}`;
  const [frame, stack] = [data.frames[frameIndex], data.stacks[stackIndex]];
  const focused = stack?.windows.map((number) => data.windows[number]).find((info) => info.focused);
  paintScreen(byId("screen"), frame ?? (data.frames[0] && { ...data.frames[0], layers: [] }), 248, 540);
  const composed = element("div.note", {}, frame ? `Composed at ${seconds(frame.time)} s` : "No frame yet");
  byId("focus").replaceChildren("Focus: ", element("b", {}, focused ? shortTitle(focused.title) : "none"), composed);
  drawWindows(byId("windows"), stack);
  drawExploded(byId("exploded"), frame, focused?.surface);
  markThumbnail();
}

function markThumbnail() {
  const current = thumbnails[indexAt(thumbnails, now, timeOf)];
  for (const each of thumbnails) each.classList.toggle("current", each === current);
  if (!current) return;
  const strip = byId("filmstrip");
  const offset = current.offsetLeft - strip.scrollLeft;
  if (offset < 0 || offset + current.offsetWidth > strip.clientWidth) strip.scrollLeft += offset - strip.clientWidth / 2;
}

/** The frames that stayed longest. Those of animations come in only while there is room on the strip. */
function drawFilmstrip() {
  const lasted = (index) => (data.frames[index + 1]?.time ?? Infinity) - data.frames[index].time;
  const layersOf = (index) => data.frames[index]?.layers.map((layer) => layer.id).join();
  const weight = (index) => lasted(index) * (layersOf(index) === layersOf(index + 1) ? 1 : 4);
  const afterBoot = (index) => data.frames[index].time + lasted(index) > data.booted;
  const ranked = [...data.frames.keys()].filter((index) => data.frames[index].layers.length && afterBoot(index));
  ranked.sort((x, y) => weight(y) - weight(x));
  const chosen = ranked.filter((index, rank) => rank < 16 || (rank < MAX_THUMBNAILS && lasted(index) > 50_000));
  thumbnails = chosen.sort((x, y) => x - y).map((index) => {
    const { time } = data.frames[index];
    const canvas = element("canvas");
    paintScreen(canvas, data.frames[index], 140, 124);
    return element("button", { time, onclick: () => seek(time) }, canvas, `${(time / 1e6).toFixed(3)} s`);
  });
  byId("filmstrip").replaceChildren(...thumbnails);
  if (!thumbnails.length) byId("filmstrip").append(element("p.note", {}, "No frame was composed."));
}

function drawTicks() {
  const canvas = byId("ticks");
  [canvas.width, canvas.height] = [canvas.clientWidth * 2, canvas.clientHeight * 2];
  const context = canvas.getContext("2d");
  const place = (time) => ((time - data.start) / (data.end - data.start)) * (canvas.width - 6);
  context.fillStyle = "#8894a5";
  for (const frame of data.frames) context.fillRect(place(frame.time) + 2, canvas.height / 2, 2, canvas.height);
  context.fillStyle = "#e5484d";
  for (const time of data.findings) context.fillRect(place(time), 0, 6, canvas.height);
}

function step(direction) {
  setPlaying(false);
  const index = direction > 0 ? indexAt(stops, now, Number) + 1 : indexAt(stops, now - 1, Number);
  seek(stops[index] ?? (direction > 0 ? data.end : data.start));
}

function setPlaying(on) {
  cancelAnimationFrame(playing);
  playing = null;
  byId("play").textContent = on ? "Pause" : "Play";
  if (!on) return;
  if (now >= data.end) seek(data.start);
  let lastMs = performance.now();
  const tick = () => {
    const elapsedMs = performance.now() - lastMs;
    lastMs += elapsedMs;
    seek(now + elapsedMs * 1000);
    if (now < data.end) playing = requestAnimationFrame(tick);
    else setPlaying(false);
  };
  playing = requestAnimationFrame(tick);
}

picturesReady.then(() => {
  slider.oninput = () => seek(Number(slider.value));
  byId("previous").onclick = () => step(-1);
  byId("next").onclick = () => step(1);
  byId("play").onclick = () => setPlaying(playing === null);
  for (const button of document.querySelectorAll(".seek")) button.onclick = () => seek(Number(button.dataset.time));
  document.onkeydown = (event) => {
    const direction = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!direction || event.altKey || event.metaKey || event.target.matches("[type=search], select, .list")) return;
    event.preventDefault();
    step(direction);
  };
  new ResizeObserver(drawTicks).observe(byId("ticks"));
  drawFilmstrip();
  seek(data.findings[0] ?? data.end);
  document.body.dataset.ready = "";
});
