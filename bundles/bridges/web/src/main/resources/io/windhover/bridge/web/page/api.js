// The only way to the appliance. Addresses are relative, so that a proxy may add a path.

/** Ample for the largest answer on a slow link. */
const PATIENCE = 60_000;

/** An answer other than success; the message is the appliance's own. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/**
 * @param {string} path
 * @param {Record<string, string | number>} [query]
 */
export function address(path, query = {}) {
  const pairs = new URLSearchParams(
    Object.entries(query).map(([key, value]) => [key, String(value)]),
  ).toString();
  return `api/${path.split("/").map(encodeURIComponent).join("/")}${pairs && `?${pairs}`}`;
}

/**
 * A span as a query. It takes in the whole of its last millisecond: the appliance's times are finer
 * than a browser's, and the latest reading would be left out.
 * @param {[number, number]} span In milliseconds.
 */
export function bounds([from, to]) {
  return {
    from: new Date(from).toISOString(),
    to: new Date(Math.ceil(to)).toISOString().replace("Z", "999999Z"),
  };
}

/**
 * @param {string} path
 * @param {Record<string, string | number>} [query]
 */
export async function get(path, query = {}, patience = PATIENCE) {
  return (await ask("GET", address(path, query), null, patience)).json();
}

/**
 * Finds out whether there is something to download.
 * @param {string} path
 */
export async function probe(path) {
  await ask("HEAD", address(path), null, PATIENCE);
}

/**
 * @param {"POST" | "DELETE"} method
 * @param {string} path
 */
export async function send(method, path, body = {}) {
  await ask(method, address(path), JSON.stringify(body), PATIENCE);
}

/** @param {unknown} failure */
export function explain(failure) {
  return failure instanceof Refusal ? failure.message : "The appliance does not answer.";
}

/**
 * @param {string} method
 * @param {string} url
 * @param {string | null} body
 * @param {number} patience In milliseconds.
 */
async function ask(method, url, body, patience) {
  const headers = {
    "X-Requested-With": "Windhover",
    ...(body && { "Content-Type": "application/json" }),
  };
  const response = await fetch(url, {
    method,
    headers,
    body,
    signal: AbortSignal.timeout(patience),
  });
  if (!response.ok) {
    throw new Refusal(response.status, (await response.text()).trim());
  }
  return response;
}
