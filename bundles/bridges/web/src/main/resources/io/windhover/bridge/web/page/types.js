// The shapes of the API's JSON. Only the type check reads this file.

/** @typedef {"OK" | "LEARNING" | "UNKNOWN" | "WARNING" | "ALARM"} Status */

/**
 * @typedef {object} Reading
 * @property {number | string | boolean | null} value
 * @property {string} unit
 * @property {string | null} time
 * @property {"GOOD" | "WAITING" | "UNKNOWN" | "STALE" | "OUT_OF_SERVICE"} quality
 */

/** @typedef {"NUMBER" | "COUNT" | "FLAG" | "TEXT" | "CHOICE" | "STATUS" | "HEALTH"} TagType */
/** @typedef {Reading & {type: TagType, description: string}} Tag */

/**
 * @typedef {object} Alarm
 * @property {number} id
 * @property {string} tag
 * @property {Status} severity
 * @property {string} reason
 * @property {string} raised
 * @property {string | null} cleared
 * @property {{user: string, time: string, comment: string} | null} acknowledgement
 */

/**
 * @typedef {object} Changes
 * @property {string} cursor
 * @property {boolean} complete
 * @property {string} time
 * @property {string} edition
 * @property {Record<string, Tag>} tags
 * @property {Alarm[]} [alarms]
 */

/** @typedef {{name: string, height: number | null}} Channel */

/**
 * @typedef {object} Turbine
 * @property {string} name
 * @property {{name: string, kind: string, channels: Channel[]}[]} measurements
 * @property {{name: string, length: number, diameter: number[]}[]} segments
 * @property {{name: string, output: string, planetary: boolean}[]} stages
 * @property {{name: string, shaft: string | null, planetOf: string | null}[]} bearings
 */

/** @typedef {(number | null)[]} Numbers Null is a gap. */

/**
 * The scale TIME, in seconds since 1970, and the kind BAND, from `y` up to `top`, are the page's own.
 * @typedef {object} Axis
 * @property {string} label
 * @property {string} unit
 * @property {"LINEAR" | "LOGARITHMIC" | "NAMED" | "TIME"} scale
 * @property {string[]} [names]
 */

/**
 * @typedef {object} Layer
 * @property {string} label
 * @property {"LINE" | "POINTS" | "BARS" | "MARKS" | "GRID" | "BAND"} kind
 * @property {Numbers} x
 * @property {Numbers} [y]
 * @property {Numbers} [top]
 * @property {Numbers[]} [values]
 */

/** @typedef {{name: string, title: string, x: Axis, y: Axis, layers: Layer[]}} Plot */
/** @typedef {{name: string, title: string, time: string}} PlotSummary */
/** @typedef {[number, number]} Range */

/**
 * @typedef {object} Trend
 * @property {string[]} start
 * @property {string[]} end
 * @property {number[]} count
 * @property {Numbers} min
 * @property {Numbers} mean
 * @property {Numbers} max
 */

/**
 * @typedef {object} Session
 * @property {string | null} user
 * @property {"READER" | "OPERATOR" | null} role
 * @property {boolean} demo
 * @property {string} edition
 */

/**
 * What every view of the live page is given.
 * @typedef {object} Context
 * @property {Turbine} turbine
 * @property {Session} session
 * @property {import("./sheet.js").Sheet} sheet
 * @property {number} now The appliance's clock, in milliseconds.
 * @property {() => void} refresh Asks the appliance for news at once.
 */

/**
 * @typedef {object} View
 * @property {string} title
 * @property {HTMLElement} element
 * @property {() => void} update Called at first, and after each answer of the appliance.
 */

export {};
