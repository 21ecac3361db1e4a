// Tells one gesture from the next, and listens for the keys of undo and redo.

let count = 0;

/** @returns {number} Stays the same through one drag of a slider, or the typing of one value. */
export function gesture() {
  return count;
}

/** @param {(isRedo: boolean) => void} listener */
export function connectUndo(listener) {
  for (const type of ["pointerdown", "change", "click"]) addEventListener(type, () => (count += 1), true);
  addEventListener("beforeinput", ({ target }) => {
    const replacesAll = target instanceof HTMLInputElement && target.selectionStart === 0 && target.selectionEnd === target.value.length;
    if (replacesAll) count += 1;
  });
  addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || event.altKey || !(key === "z" || (key === "y" && event.ctrlKey))) return;
    // Text that is no input of the project keeps the browser's own undo.
    const target = event.target instanceof Element ? event.target : document.body;
    if (target.closest("dialog, .report") || (target.matches("input[type=text], input[type=search], textarea") && !target.closest(".field"))) return;
    event.preventDefault();
    listener(key === "y" || event.shiftKey);
  });
}
