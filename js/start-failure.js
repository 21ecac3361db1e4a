/**
 * Puts the cause in place of "Loading".
 * @param {unknown} error
 * @returns {string} What it said.
 */
export function sayFailed(error) {
  const message = `Sunkeep could not start (${error}). Reload the page. It needs Chrome or Edge 111, Firefox 121, Safari 16.4, or later.`;
  document.getElementById("loading")?.replaceChildren(message);
  return message;
}
