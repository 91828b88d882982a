// What every page uses. Text reaches the page only through text nodes and attributes, never as markup.

const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const seconds = (timeUs) => (timeUs / 1e6).toFixed(6);

/** element("p.note", {title: "hint"}, "text") */
function element(spec, properties = {}, ...children) {
  const [name, ...classes] = spec.split(".");
  const made = Object.assign(document.createElement(name), properties);
  made.classList.add(...classes);
  made.append(...children.filter((child) => child !== null));
  return made;
}

/** The index of the last item at or before `time`, or -1. */
function indexAt(items, time, timeOf) {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (timeOf(items[middle]) <= time) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

function checkbox(label, checked, onchange) {
  const input = element("input", { type: "checkbox", checked, onchange });
  return [input, element("label", {}, input, label)];
}

/** A test of whether the strings with these numbers hold every word of the query, in any case. */
function wordFilter(query) {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const holders = words.map((word) => Uint8Array.from(data.strings, (text) => text.toLowerCase().includes(word)));
  return (...numbers) => holders.every((holds) => numbers.some((number) => holds[number]));
}

/** Rows of one height, each an array that starts with its time. Only those in view are in the document. */
class VirtualList {
  static MARGIN_ROWS = 8;
  static MAX_HEIGHT = 8e6; // browsers limit an element's height, so a longer list scrolls faster than its bar

  constructor(rowHeight, drawRow, onPick, header = null) {
    Object.assign(this, { rowHeight, drawRow, header, rows: [], current: -1 });
    this.sheet = element("div.sheet");
    this.view = element("div.list", { tabIndex: 0, onscroll: () => this.draw() }, header, this.sheet);
    this.sheet.onclick = (event) => {
      const index = event.target.closest(".row")?.rowIndex;
      if (index === undefined || !getSelection().isCollapsed) return;
      onPick(this.rows[index]);
      this.current = index;
      this.draw();
    };
    new ResizeObserver(() => this.draw()).observe(this.view);
  }

  show(rows) {
    this.rows = rows;
    this.current = -1;
    this.sheet.style.height = `${Math.min(rows.length * this.rowHeight, VirtualList.MAX_HEIGHT)}px`;
    this.drawn = null;
    this.draw();
  }

  get room() {
    return this.view.clientHeight - (this.header?.offsetHeight ?? 0);
  }

  get speed() {
    const height = this.rows.length * this.rowHeight;
    return height <= VirtualList.MAX_HEIGHT ? 1 : (height - this.room) / (VirtualList.MAX_HEIGHT - this.room);
  }

  /** Marks the last row at or before `time`, and brings it into view. */
  seek(time) {
    this.current = indexAt(this.rows, time, (row) => row[0]);
    const offset = this.current * this.rowHeight - this.view.scrollTop * this.speed;
    if (offset < 0 || offset > this.room - this.rowHeight) this.scrollTo(this.current, 0.6);
    this.draw();
  }

  /** Puts a row at this share of the way down the view. */
  scrollTo(index, share) {
    this.view.scrollTop = (index * this.rowHeight - this.room * share) / this.speed;
  }

  draw() {
    const top = this.view.scrollTop * this.speed;
    const first = Math.max(0, Math.floor(top / this.rowHeight) - VirtualList.MARGIN_ROWS);
    const end = Math.min(this.rows.length, Math.ceil((top + this.room) / this.rowHeight) + VirtualList.MARGIN_ROWS);
    const kept = this.drawn ?? new Map(); // so that a selection of text survives
    if (!this.drawn) this.sheet.replaceChildren();
    this.drawn = new Map();
    for (const [index, row] of kept) if (index < first || index >= end) row.remove();
    let previous = null;
    for (let index = first; index < end; index++) {
      const row = kept.get(index) ?? Object.assign(this.drawRow(this.rows[index]), { rowIndex: index });
      row.style.top = `${index * this.rowHeight - top + this.view.scrollTop}px`;
      row.classList.toggle("current", index === this.current);
      if (!row.parentNode) this.sheet.insertBefore(row, previous ? previous.nextSibling : this.sheet.firstChild);
      this.drawn.set(index, (previous = row));
    }
  }
}
