const data = JSON.parse(document.getElementById("data").textContent);

/** A long list is built this many entries at a time, as the reader scrolls. */
const PAGE = 100;
/** Of a codemod with more renames, the rest share one fold. */
const RENAMES = 8;
/** The most changes that share one list of reasons. */
const RUN = 3;
const LINE_CLASSES = { "-": "removed", "+": "added" };

const byId = (id) => document.getElementById(id);
const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Control characters would hide or reorder what is shown. */
const visible = (text) => text.replace(/[^\t\P{Cc}]|[\u202a-\u202e\u2066-\u2069\uf780-\uf7ff]/gu, "\uFFFD");

/** Strings become text nodes, so nothing from a user's files is ever read as markup. */
function element(name, className, ...children) {
  const node = document.createElement(name);
  if (className) node.className = className;
  for (const child of children.flat())
    if (child) node.append(typeof child === "string" ? visible(child) : child);
  return node;
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return groups;
}

const nearEnd = new IntersectionObserver(
  (entries) => entries.forEach(({ isIntersecting, target }) => isIntersecting && target.click()),
  { rootMargin: "600px" },
);

function paged(items, nodeFor) {
  const more = element("button", "more", "Show more");
  const list = element("div", "list", more);
  let shown = 0;
  more.onclick = () => {
    const nodes = items.slice(shown, (shown += PAGE)).map(nodeFor);
    more.before(...nodes);
    if (shown >= items.length) more.remove();
  };
  more.onclick();
  nearEnd.observe(more);
  return list;
}

/** Its content is built when it is first opened. */
function fold(className, title, extent, contentOf) {
  const summary = element("summary", "", element("span", "title", title), element("span", "extent", extent));
  const details = element("details", className, summary);
  details.addEventListener("toggle", () => details.append(...contentOf()), { once: true });
  return details;
}

/** The lines lose the indentation that they share. */
function codeFor(lines) {
  const indents = lines.map(({ text }) => text.search(/\S/)).filter((indent) => indent >= 0);
  const margin = indents.reduce((least, indent) => Math.min(least, indent), Infinity);
  const rows = lines.map(({ sign, text, number, marks = [] }) => {
    const parts = [];
    let at = margin;
    for (const [start, end] of marks.filter(([, end]) => end > margin)) {
      parts.push(text.slice(at, start), element("mark", "", text.slice(Math.max(at, start), end)));
      at = end;
    }
    const row = element("div", LINE_CLASSES[sign], parts, text.slice(at));
    row.dataset.gutter = `${number} ${sign}`;
    return row;
  });
  return element("pre", "", rows);
}

// The checklist. A browser may deny storage, and then the ticks last as long as the page.

const STORE = `swift-codemods:${data.project}`;
const settled = new Set(storedTicks());

function storedTicks() {
  try {
    return [...JSON.parse(localStorage.getItem(STORE) ?? "[]")];
  } catch {
    return [];
  }
}

function tick(key, isSettled) {
  if (isSettled) settled.add(key);
  else settled.delete(key);
  try {
    localStorage.setItem(STORE, JSON.stringify([...settled]));
  } catch {
    // See above.
  }
  showProgress();
}

function showProgress() {
  const done = data.findings.filter(({ key }) => settled.has(key)).length;
  const [bar, text] = byId("progress")?.children ?? [];
  if (!bar) return;
  Object.assign(bar, { max: data.findings.length, value: done, ariaLabel: "Settled findings" });
  text.textContent = `${done} of ${counted(data.findings.length, "finding")} settled`;
}

function findingFor({ path, line, message, level, key, lines }) {
  const box = Object.assign(element("input"), { type: "checkbox", checked: settled.has(key) });
  box.onchange = () => tick(key, box.checked);
  const text = element("span", "", element("span", "place", `${path}:${line}`), message);
  return element("article", `finding ${level}`, element("label", "", box, text), codeFor(lines));
}

// The three views. Each is given the findings and changes that pass the filters.

function findingsView({ findings }) {
  if (findings.length === 0) return [];
  const sections = data.levels.flatMap(({ level, title, meaning }) => {
    const own = findings.filter((finding) => finding.level === level);
    if (own.length === 0) return [];
    const heading = element("h2", "", `${title} (${own.length})`, element("small", "", meaning));
    const groups = Array.from(
      groupBy(own, ({ id }) => id),
      ([id, members]) => {
        const { summary = `Found by ${id}`, help } = data.findingKinds.find((kind) => kind.id === id) ?? {};
        const group = fold("group", summary, `${id} · ${members.length}`, () => [
          element("p", "help", help),
          paged(members, findingFor),
        ]);
        return Object.assign(group, { open: true });
      },
    );
    return element("section", level, heading, groups);
  });
  const progress = element("p", "", element("progress"), element("output"));
  return [Object.assign(progress, { id: "progress" }), ...sections];
}

function editsView({ notes, isSearch }) {
  const byKind = groupBy(notes, ({ note }) => note.kind);
  const foldFor = (index) => {
    const { label, extent } = data.kinds[index];
    const places = [...groupBy(byKind.get(index), ({ change }) => change).values()];
    return fold("kind", label, isSearch ? counted(places.length, "matching place") : extent, () => [
      paged(places, placeFor),
    ]);
  };
  return data.codemods.flatMap(({ name, summary, size }) => {
    const own = [...data.kinds.keys()].filter((at) => data.kinds[at].codemod === name && byKind.has(at));
    if (own.length === 0) return [];
    const renames = own.filter((at) => data.kinds[at].isRename);
    const rare = isSearch || renames.length <= RENAMES + 1 ? [] : renames.slice(RENAMES);
    return element(
      "section",
      "",
      element("h2", "", name, element("small", "", isSearch ? summary : `${size}. ${summary}`)),
      own.filter((at) => !rare.includes(at)).map(foldFor),
      rare.length > 0 && fold("rare", `${rare.length} more renames`, "", () => rare.map(foldFor)),
    );
  });
}

/** One change, with its reasons of one kind. Those that the fold's title gives are left out. */
function placeFor(members) {
  const [{ file, change }] = members;
  const { isRename, label } = data.kinds[members[0].note.kind];
  const reasons = members.flatMap(({ note }) => (isRename || label.endsWith(note.text) ? [] : note.text));
  const place = element("span", "place", `${file.path}:${change.line}`);
  return element("article", "edit", element("p", "", place, reasons.join("; ")), codeFor(change.lines));
}

function filesView({ findings, notes }) {
  const findingsIn = groupBy(findings, ({ path }) => path);
  const notesIn = groupBy(notes, ({ file }) => file);
  const files = data.files.filter((file) => findingsIn.has(file.path) || notesIn.has(file));
  const foldFor = (file) => {
    const own = findingsIn.get(file.path) ?? [];
    const extent = [
      own.length > 0 && counted(own.length, "finding"),
      file.isNew ? "new" : file.edits > 0 && counted(file.edits, "edit"),
    ];
    return fold("file", file.path, extent.filter(Boolean).join(" · "), () => [
      paged(own, findingFor),
      paged(runsOf(new Set(notesIn.get(file)?.map(({ change }) => change))), runFor),
    ]);
  };
  files.sort((a, b) => a.path.localeCompare(b.path));
  return files.length > 0 ? [paged(files, foldFor)] : [];
}

/** Changes that follow one another without a gap are shown as one, but for so many that reasons and code would lie apart. */
function runsOf(changes) {
  const runs = [];
  let next;
  for (const change of changes) {
    const isAdjacent = (change.above[0]?.number ?? change.line) === next;
    if (isAdjacent && runs.at(-1).length < RUN) runs.at(-1).push(change);
    else runs.push([change]);
    next = change.line + change.lines.filter(({ sign }) => sign === "-").length + change.below.length;
  }
  return runs;
}

function runFor(changes) {
  const reasons = changes.flatMap(({ line, notes }) =>
    notes.map(({ kind, text }) =>
      element("p", "", element("span", "place", `${line} · ${data.kinds[kind].codemod}`), text),
    ),
  );
  const lines = changes.flatMap(({ above, lines, below }) => [...above, ...lines, ...below]);
  return element("article", "edit", reasons, codeFor(lines));
}

const VIEWS = { findings: findingsView, edits: editsView, files: filesView };
const tabs = Object.keys(VIEWS);
const allNotes = data.files.flatMap((file) =>
  file.changes.flatMap((change) => change.notes.map((note) => ({ file, change, note }))),
);
let current = data.findings.length > 0 ? "findings" : "edits";

function show() {
  const words = byId("search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const chosen = byId("codemod").value;
  const passes = (codemod, ...texts) =>
    (!chosen || codemod === chosen) && words.every((word) => texts.join(" ").toLowerCase().includes(word));
  nearEnd.disconnect();
  const nodes = VIEWS[current]({
    findings: data.findings.filter(({ codemod, path, id, message, lines }) =>
      passes(codemod, path, id, message, lines[0].text),
    ),
    notes: allNotes.filter(({ file, change, note }) => {
      const { codemod, label } = data.kinds[note.kind];
      return passes(codemod, file.path, label, note.text, ...change.lines.map(({ text }) => text));
    }),
    isSearch: words.length > 0,
  });
  const nothing = chosen || words.length > 0 ? `No ${current} match.` : `There are no ${current} to show.`;
  byId("view").replaceChildren(...(nodes.length > 0 ? nodes : [element("p", "empty", nothing)]));
  byId("view").setAttribute("aria-labelledby", current);
  for (const tab of tabs) Object.assign(byId(tab), { ariaSelected: String(tab === current) });
  showProgress();
}

document.title = `${data.project}: swift-codemods report`;
for (const id of ["tool", "project", "upgrade", "outcome"]) byId(id).textContent = data[id];
byId("versions").hidden = data.versions.length === 0;
byId("versions").open = data.versions.length < 3;
byId("versions").lastElementChild.append(...data.versions.map((line) => element("li", "", line)));
for (const { path, message } of data.errors) byId("errors").append(element("li", "", `${path} ${message}`));
for (const name of new Set([...data.kinds, ...data.findings].map(({ codemod }) => codemod).sort()))
  byId("codemod").append(new Option(name));

const counts = {
  findings: data.findings.length,
  edits: data.files.reduce((sum, { edits }) => sum + edits, 0),
  files: data.files.length,
};
tabs.forEach((tab, index) => {
  byId(tab).lastElementChild.textContent = counts[tab];
  byId(tab).onclick = () => {
    current = tab;
    show();
  };
  byId(tab).onkeydown = ({ key }) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
    const neighbour = step && byId(tabs.at((index + step) % tabs.length));
    neighbour?.focus();
    neighbour?.click();
  };
});
byId("filters").addEventListener("input", show);
show();
