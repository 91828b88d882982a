// The sequence diagram: a lane for each process, and a row for each call or event. rows.py makes the rows.

const [CALL, ONEWAY, TASK, EVENT, FINDING, MARK] = [0, 1, 2, 3, 4, 5];
const [MAIN, FRAMES, DETAIL] = [0, 1, 2];
const FOLD = -1; // a kind of row that only the page makes
const LANE_NAMES = {
  ActivityManagerService: "AMS",
  WindowManagerService: "WMS",
  InputManagerService: "IMS",
  "com.android.systemui": "System UI",
  "com.android.launcher3": "Launcher",
};

class SequenceDiagram {
  static GUTTER = 78;
  static MIN_LANE = 72;

  constructor(container, { lanes, rows }, bootedUs, onPick = () => {}) {
    Object.assign(this, { lanes, rows, bootedUs, time: null, folded: true, columns: new Map() });
    const refresh = () => this.refresh();
    const options = lanes.map((name, lane) => new Option(name, lane));
    this.query = element("input", { type: "search", placeholder: "Filter", ariaLabel: "Filter calls", oninput: refresh });
    this.process = element("select", { ariaLabel: "Process", onchange: refresh }, new Option("All processes", -1));
    for (const option of options) this.process.append(option);
    const boxes = ["Details", "Frames", "Boot"].map((label) => checkbox(label, false, refresh));
    [this.details, this.frames, this.boot] = boxes.map(([input]) => input);
    this.boot.checked = !rows.some((row) => row[0] > bootedUs && row[2] === MAIN);
    this.count = element("span.count");
    this.header = element("div.lanes");
    const draw = (row) => (row[1] === FOLD ? this.drawFold(row[2]) : this.drawRow(row));
    this.list = new VirtualList(26, draw, (row) => onPick(row[0]), this.header);
    this.list.view.classList.add("sequence");
    const labels = boxes.map(([, label]) => label);
    container.append(element("div.toolbar", {}, this.query, this.process, ...labels, this.count), this.list.view);
    new ResizeObserver(() => this.layOut()).observe(this.list.view);
    this.refresh();
  }

  refresh() {
    const matches = wordFilter(this.query.value);
    const only = Number(this.process.value);
    const groups = { [MAIN]: true, [FRAMES]: this.frames.checked, [DETAIL]: this.details.checked };
    const from = this.boot.checked ? 0 : this.bootedUs;
    const used = new Set();
    this.shown = this.rows.filter(([time, kind, group, lane, target, label, detail]) => {
      const wanted = time > from && groups[group] && (only < 0 || lane === only || target === only);
      if (kind !== MARK && !((wanted || kind === FINDING) && matches(label, detail))) return false;
      used.add(lane).add(target);
      return true;
    });
    this.columns = new Map([...used].sort((x, y) => x - y).map((lane, column) => [lane, column]));
    this.count.textContent = `${this.shown.length.toLocaleString("en")} of ${this.rows.length.toLocaleString("en")}`;
    if (this.folded) this.fold();
    const title = (name) => element("span", { title: name }, LANE_NAMES[name] ?? name.replace(/^\w+\.\w+\./, ""));
    this.header.replaceChildren(...[...this.columns.keys()].map((lane) => title(this.lanes[lane])));
    this.layOut();
    if (this.time !== null) this.list.seek(this.time);
  }

  /** Hides the middle of what lies between two deciding events, so that both are in view. */
  fold() {
    const isMark = (row) => row[1] === MARK;
    const [from, to] = [this.shown.findIndex(isMark) + 4, this.shown.findLastIndex(isMark) - 7];
    if (to - from > 3) this.shown.splice(from, to - from, [this.shown[from][0], FOLD, to - from]);
  }

  drawFold(count) {
    const onclick = () => {
      this.folded = false;
      this.refresh();
    };
    return element("div.row", {}, element("button", { onclick }, `Show ${count.toLocaleString("en")} more rows`));
  }

  layOut() {
    const { GUTTER, MIN_LANE } = SequenceDiagram;
    const count = Math.max(1, this.columns.size);
    this.laneWidth = Math.max(MIN_LANE, Math.floor((this.list.view.clientWidth - GUTTER) / count));
    this.width = GUTTER + this.laneWidth * count;
    this.list.view.style.setProperty("--lane", `${this.laneWidth}px`);
    this.list.view.style.setProperty("--width", `${this.width}px`);
    const current = this.list.rows === this.shown ? this.list.current : -1;
    this.list.show(this.shown);
    this.list.current = current;
    this.list.draw();
  }

  seek(time) {
    this.time = time;
    this.list.seek(time);
  }

  /** Scrolls to the first deciding event, or else to the first finding. */
  showDecision() {
    const first = (kind) => this.shown.findIndex((row) => row[1] === kind);
    this.list.scrollTo(first(MARK) >= 0 ? first(MARK) : first(FINDING), first(MARK) >= 0 ? 0.1 : 0.8);
    this.list.draw();
  }

  drawRow([time, kind, , lane, target, labelNumber, detailNumber, threadNumber]) {
    const [label, detail, thread] = [labelNumber, detailNumber, threadNumber].map((number) => data.strings[number]);
    const centre = (each) => SequenceDiagram.GUTTER + (this.columns.get(each) + 0.5) * this.laneWidth;
    const [from, to] = [centre(lane), centre(target)];
    const row = element("div.row", {}, element("time", {}, seconds(time)));
    let shape;
    if (from !== to) {
      const name = element("span", {}, label.slice(label.indexOf(".") + 1));
      shape = element(`div.arrow.${kind === CALL ? "call" : "oneway"}.${to > from ? "right" : "left"}`, {}, name);
      Object.assign(shape.style, { left: `${Math.min(from, to)}px`, width: `${Math.abs(to - from)}px` });
      const how = kind === CALL ? "synchronous" : "one-way";
      row.title = `${label} (${how})\n${this.lanes[lane]} (${thread}) to ${this.lanes[target]}`;
    } else {
      const style = { [TASK]: "task", [FINDING]: "failure", [MARK]: "mark" }[kind] ?? "event";
      const parts = [element("b", {}, label), element("span", {}, detail)];
      if (kind === MARK) {
        parts.splice(0, 2, element(`span.badge.mark${detail}`, {}, detail), parts[0]);
        row.classList.add("marked", `mark${detail}`);
      }
      // It hangs from its lane, towards the side with more room.
      const leftwards = from > (this.width + SequenceDiagram.GUTTER) / 2 + 1;
      shape = element(`div.happening.${style}.${leftwards ? "leftwards" : "rightwards"}`, {}, ...parts);
      const room = leftwards ? from - SequenceDiagram.GUTTER : this.width - from;
      Object.assign(shape.style, { left: `${from}px`, maxWidth: `${room - 4}px` });
      row.title = kind === MARK ? label : `${label}\n${this.lanes[lane]} (${thread})\n${detail}`;
    }
    row.append(shape);
    return row;
  }
}
