// The addresses of the live page's views.

/** @param {string} subject */
export function evidenceOf(subject) {
  return `#/evidence?${new URLSearchParams({ of: subject })}`;
}

/** @param {string} tag */
export function trendOf(tag) {
  return `#/trends?${new URLSearchParams({ tag })}`;
}
