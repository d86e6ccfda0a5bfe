// The turbine from the side, drawn from its description. A part takes the status of the subject
// that bears its name. Whatever has no place in the drawing is listed below it.

import { h, svg } from "./dom.js";
import { groupOf, leafOf } from "./sheet.js";
import { icon, isAlarming, shape, word } from "./status.js";
import { byName, number, title } from "./words.js";

/** @import { Sheet, Subject } from "./sheet.js" */
/** @import { Status, Turbine } from "./types.js" */

/** @typedef {{name: string, kind: "planetary" | "parallel" | "bearing"}} Part */

// In the units of the view box, with the origin on the tower's axis at the height of the shaft.
const LEFT = -165;
const RIGHT = 215;
const HUB = -112;
const TRAIN = { from: -86, to: 62 };
const NACELLE = { half: 27, end: 112 };
const ROW = 21;
const LETTER = 7.4;
const BOLD = 1.12;
const TOWER_HEIGHT = 300;
const TOWER_RADIUS = 27;
const LABELS = TOWER_RADIUS + 26;
const BLADE = 150;
const SLAB = { x: -40, width: 80, height: 20, rx: 3 };

/**
 * @param {Turbine} turbine
 * @param {Sheet} sheet
 * @param {(subject: string) => string} address Where the evidence is.
 */
export function drawing(turbine, sheet, address) {
  return new Drawing(turbine, sheet, address).draw();
}

class Drawing {
  /** @type {Set<string>} */
  #placed = new Set();
  #left = LEFT;
  #right = RIGHT;

  /**
   * @param {Turbine} turbine
   * @param {Sheet} sheet
   * @param {(subject: string) => string} address
   */
  constructor(turbine, sheet, address) {
    this.turbine = turbine;
    this.sheet = sheet;
    this.address = address;
    this.rows = sensorRows(turbine);
    const length = turbine.segments.reduce((sum, each) => sum + each.length, 0);
    this.metres = length || Math.max(1, ...this.rows.map((each) => each.height));
    const labels = Math.max(turbine.segments.length, this.rows.length);
    this.ground = NACELLE.half + Math.max(TOWER_HEIGHT, ROW * (labels + 1));
  }

  draw() {
    const parts = train(this.turbine);
    const top = Math.min(-BLADE, -NACELLE.half - ROW * (parts.length + 1)) - 4;
    const layers = [
      rotor(),
      this.#tower(),
      nacelle(),
      this.#drivetrain(parts),
      this.#instruments(),
    ];
    const box = [this.#left, top, this.#right - this.#left, this.ground + 26 - top].join(" ");
    return h(
      "figure",
      { class: "drawing" },
      svg(
        "svg",
        { viewBox: box, role: "group", "aria-label": `Drawing of ${this.turbine.name}` },
        layers,
      ),
      h("figcaption", { class: "chips" }, this.#others()),
    );
  }

  /** A group in which all is well stands for its subjects. */
  #others() {
    const others = this.sheet.subjects.filter((each) => !this.#placed.has(each.name));
    const isWell = (/** @type {string} */ group) =>
      this.sheet.subjects.every((each) => groupOf(each.name) !== group || each.status === "OK");
    const named = others.map(({ name, status }) => ({
      name: isWell(groupOf(name)) ? groupOf(name) : name,
      status,
    }));
    return [...new Map(named.map((each) => [each.name, each.status]))]
      .sort(([a], [b]) => byName(a, b))
      .map(([name, status]) => h("a", { href: this.address(name) }, icon(status), title(name)));
  }

  /**
   * The worst subject of that name.
   * @param {string} group
   * @param {string} name
   */
  #find(group, name) {
    const found = this.sheet.subjects.find(
      (each) => groupOf(each.name) === group && leafOf(each.name) === name,
    );
    this.#placed.add(found?.name ?? "");
    return found;
  }

  /** @param {number} metres */
  #level(metres) {
    const share = Math.min(1, Math.max(0, metres / this.metres));
    return this.ground - share * (this.ground - NACELLE.half);
  }

  /**
   * A part with its label, as a link to its evidence if it has a status.
   * @param {string} name
   * @param {Subject | undefined} subject
   * @param {Status | undefined} status
   * @param {{x: number, y: number, leftward?: boolean}} at Of the label's mark.
   * @param {SVGElement[]} body
   */
  #part(name, subject, status, { x, y, leftward }, ...body) {
    const end = x + (leftward ? -1 : 1) * (16 + BOLD * LETTER * name.length);
    this.#left = Math.min(this.#left, end);
    this.#right = Math.max(this.#right, end);
    return svg(
      subject ? "a" : "g",
      { class: `part ${status ?? ""}`, href: subject ? this.address(subject.name) : null },
      svg("title", {}, status ? `${name}: ${word(status)}` : name),
      body,
      status ? shape(status, x, y) : svg("circle", { class: "unmarked", cx: x, cy: y, r: 3 }),
      svg(
        "text",
        { x: x + (leftward ? -13 : 13), y: y + 4.5, "text-anchor": leftward ? "end" : "start" },
        name,
      ),
    );
  }

  /**
   * The status of each part of the tower. Once the damage has a place, nothing is claimed about
   * the others.
   * @param {Subject | undefined} subject
   * @param {string[]} parts
   */
  #statuses(subject, parts) {
    const places = ["Location", "SecondLocation"].map((each) =>
      this.sheet.text(`Structure.${each}`),
    );
    const located =
      subject && isAlarming(subject.status) && parts.some((name) => places.includes(name));
    return parts.map((name) => (located && !places.includes(name) ? undefined : subject?.status));
  }

  #tower() {
    const subject = this.#find("Structure", "Structure");
    const plain = [{ name: "Tower", length: this.metres, diameter: [1, 0.65] }];
    const segments = this.turbine.segments.length > 0 ? this.turbine.segments : plain;
    const statuses = this.#statuses(subject, ["Foundation", ...segments.map(({ name }) => name)]);
    const scale = TOWER_RADIUS / Math.max(...segments.flatMap((each) => each.diameter));
    let metres = 0;
    const spans = segments.map((each) => [
      this.#level(metres),
      this.#level((metres += each.length)),
    ]);
    const rows = spread(
      [Infinity, ...spans.map(([foot, head]) => (foot + head) / 2)],
      this.ground + 10,
    );
    const x = -LABELS;
    const slab = svg("rect", { class: "body", y: this.ground, ...SLAB });
    return [
      svg("path", { class: "ground", d: `M${SLAB.x} ${this.ground}H${RIGHT - 40}` }),
      this.#part("Foundation", subject, statuses[0], { x, y: rows[0], leftward: true }, slab),
      ...segments.map(({ name, diameter }, at) => {
        const [lower, upper] = diameter.map((each) => each * scale);
        const [foot, head] = spans[at];
        const d = `M${-lower} ${foot}L${-upper} ${head}H${upper}L${lower} ${foot}z`;
        const leader = `M${x + 10} ${rows[at + 1]}L${-(lower + upper) / 2} ${(foot + head) / 2}`;
        return this.#part(
          name,
          subject,
          statuses[at + 1],
          { x, y: rows[at + 1], leftward: true },
          svg("path", { class: "leader", d: leader }),
          svg("path", { class: "body", d }),
        );
      }),
    ];
  }

  /** @param {Part[]} parts */
  #drivetrain(parts) {
    const pitch = (TRAIN.to - TRAIN.from) / parts.length;
    return parts.map(({ name, kind }, at) => {
      const subject = this.#find("Drivetrain", name);
      const x = TRAIN.from + pitch * (at + 0.5);
      const y = -NACELLE.half - ROW * (parts.length - at);
      const leader = svg("path", { class: "leader", d: `M${x} ${y + 9}V0` });
      const size = Math.min(1, pitch / 28);
      const body = svg("g", { transform: `translate(${x} 0) scale(${size} 1)` }, symbol(kind));
      return this.#part(name, subject, subject?.status, { x, y }, leader, body);
    });
  }

  #instruments() {
    const levels = spread(
      this.rows.map(({ height }) => this.#level(height)),
      this.ground - 12,
    );
    return this.rows.flatMap(({ height, names }, at) => {
      const y = levels[at];
      const mount = Math.max(NACELLE.half + 5, this.#level(height));
      let x = LABELS;
      return [
        svg("path", { class: "leader", d: `M0 ${mount}H${TOWER_RADIUS}L${LABELS - 10} ${y}` }),
        svg(
          "circle",
          { class: "mount", cx: 0, cy: mount, r: 3.5 },
          svg("title", {}, `${number(height)} m`),
        ),
        ...names.map((name) => {
          const subject = this.#find("Sensors", name);
          const part = this.#part(name, subject, subject?.status, { x, y });
          x += width(name);
          return part;
        }),
      ];
    });
  }
}

/**
 * The tower's sensors from the foot upward, in a row or more for each height.
 * @param {Turbine} turbine
 */
function sensorRows({ measurements }) {
  const sensors = measurements
    .filter((each) => each.kind === "STRUCTURE")
    .flatMap((each) => each.channels);
  const heights = [...new Set(sensors.flatMap((each) => each.height ?? []))].sort((a, b) => a - b);
  return heights.flatMap((height) => {
    const there = sensors.filter((each) => each.height === height).map((each) => each.name);
    return wrap(there, RIGHT - LABELS)
      .reverse()
      .map((names) => ({ height, names }));
  });
}

/**
 * The stages and bearings in the order of the flow of power.
 * @param {Turbine} turbine
 * @returns {Part[]}
 */
function train({ stages, bearings }) {
  /** @type {(test: (bearing: Turbine["bearings"][0]) => boolean) => Part[]} */
  const where = (test) => bearings.filter(test).map(({ name }) => ({ name, kind: "bearing" }));
  const on = (/** @type {string} */ shaft) =>
    where((each) => !each.planetOf && (each.shaft ?? "rotor") === shaft);
  return [
    ...on("rotor"),
    ...stages.flatMap(({ name, planetary, output }) => [
      /** @type {Part} */ ({ name, kind: planetary ? "planetary" : "parallel" }),
      ...where((each) => each.planetOf === name),
      ...on(output),
    ]),
  ];
}

/** @param {Part["kind"]} kind */
function symbol(kind) {
  const block = (/** @type {number[]} */ [half, y, height]) =>
    svg("rect", { class: "body", x: -half, y, width: 2 * half, height, rx: 2 });
  if (kind === "bearing") {
    return [
      block([6, -13, 26]),
      ...[-7, 7].map((cy) => svg("circle", { class: "ball", cy, r: 3 })),
    ];
  }
  const blocks =
    kind === "planetary"
      ? [
          [11, -22, 44],
          [7, -18, 11],
          [7, -6, 12],
          [7, 7, 11],
        ]
      : [
          [7, -8, 29],
          [7, -20, 11],
        ];
  return blocks.map(block);
}

function rotor() {
  const blade = (/** @type {number} */ way) =>
    svg("path", {
      class: "shell",
      d: `M${HUB - 5} 0C${HUB - 9} ${way * 40} ${HUB - 6} ${way * 100} ${HUB - 5} ${way * BLADE}C${HUB + 2} ${way * 100} ${HUB + 15} ${way * 45} ${HUB + 5} ${way * 16}z`,
    });
  return [blade(-1), blade(0.72)];
}

function nacelle() {
  const { half, end } = NACELLE;
  const front = HUB + 16;
  return [
    svg("rect", {
      class: "shell",
      x: front,
      y: -half,
      width: end - front,
      height: 2 * half,
      rx: 12,
    }),
    svg("path", {
      class: "shell",
      d: `M${front} -17H${HUB - 4}Q${HUB - 26} -12 ${HUB - 26} 0T${HUB - 4} 17H${front}z`,
    }),
    svg("path", { class: "shaft", d: `M${front} 0H${TRAIN.to + 6}` }),
    svg("rect", { class: "generator", x: TRAIN.to + 4, y: -17, width: 36, height: 34, rx: 5 }),
  ];
}

/**
 * Levels, from the foot upward, moved until each label has room below the nacelle.
 * @param {number[]} levels
 * @param {number} lowest
 */
function spread(levels, lowest) {
  let limit = lowest + ROW;
  const raised = levels.map((level) => (limit = Math.min(level, limit - ROW)));
  return raised.map((level, at) => Math.max(level, NACELLE.half - 4 + ROW * (levels.length - at)));
}

/** @param {string} name */
function width(name) {
  return 30 + LETTER * name.length;
}

/**
 * @param {string[]} names
 * @param {number} room
 */
function wrap(names, room) {
  /** @type {string[][]} */
  const rows = [];
  let used = Infinity;
  for (const name of names) {
    if (used + width(name) > room) {
      rows.push([]);
      used = 0;
    }
    rows[rows.length - 1].push(name);
    used += width(name);
  }
  return rows;
}
