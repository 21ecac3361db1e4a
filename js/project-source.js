/**
 * What a `project` setting stands for: JSON and an example's name as they are, an address as its file's text.
 * @param {string} setting
 * @param {(address: URL) => boolean} [mayFetch]
 * @returns {Promise<string>}
 */
export async function projectText(setting, mayFetch = () => true) {
  if (/^\s*(\{|[\w-]*\s*$)/.test(setting)) return setting.trim();
  const refusal = (/** @type {string} */ cause) => new Error(`The project '${setting.slice(0, 200)}' could not be loaded: ${cause}.`);
  const address = new URL(setting, document.baseURI);
  if (!mayFetch(address)) throw refusal("a frame loads projects only from the calculator's own site");
  const response = await fetch(address).catch(() => Promise.reject(refusal("there was no answer, or its host does not allow it (CORS)")));
  if (!response.ok) throw refusal(`the host answered ${response.status}`);
  const text = (await response.text()).trim();
  if (!text.startsWith("{")) throw refusal("it is not a Sunkeep project file");
  return text;
}
