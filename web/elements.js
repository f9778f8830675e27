/**
 * @template {Element} Kind
 * @param {string} id
 * @param {new () => Kind} kind
 * @returns {Kind}
 */
export function find(id, kind) {
  const found = document.getElementById(id);
  if (!(found instanceof kind)) throw new Error(`The page has no ${kind.name} called ${id}`);
  return found;
}

/** @param {string} id */
export const part = (id) => find(id, HTMLElement);

export const stage = part("stage");
export const canvas = find("picture", HTMLCanvasElement);
export const documents = find("documents", HTMLSelectElement);
export const lights = find("lights", HTMLSelectElement);
