/** @file Reads and changes a request by JSON Pointer, which is how the service names the place of a fault. */

/** @import {PolicyRequest} from '../types.js' */

/**
 * @param {unknown} value
 * @returns {value is Record<string, any>}
 */
export function isContainer(value) {
  return typeof value === 'object' && value !== null;
}

/** @param {string} pointer */
export function keysOf(pointer) {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/**
 * @param {string} pointer
 * @param {string} key
 */
export function childOf(pointer, key) {
  return `${pointer}/${key.replaceAll('~', '~0').replaceAll('/', '~1')}`;
}

/** @param {string} pointer */
export function parentOf(pointer) {
  return pointer.slice(0, Math.max(0, pointer.lastIndexOf('/')));
}

/**
 * @param {PolicyRequest} request
 * @param {string} pointer
 * @returns {any} undefined where the request has nothing, or null
 */
export function valueAt(request, pointer) {
  return keysOf(pointer).reduce((value, key) => (isContainer(value) ? value[key] : undefined), request) ?? undefined;
}

/**
 * @param {PolicyRequest} request
 * @param {string} pointer
 * @returns {any[]} empty where the request has no list
 */
export function listAt(request, pointer) {
  const value = valueAt(request, pointer);
  return Array.isArray(value) ? value : [];
}

/**
 * A copy with one value changed and all else as it was.
 * @param {PolicyRequest} request
 * @param {string} pointer
 * @param {unknown} value undefined removes the field, and an object that is left empty by that
 * @returns {PolicyRequest}
 */
export function withValue(request, pointer, value) {
  return changed(request, keysOf(pointer), value) ?? {};
}

/**
 * @param {unknown} parent
 * @param {string[]} keys
 * @param {unknown} value
 * @returns {any}
 */
function changed(parent, [key, ...rest], value) {
  const fields = isContainer(parent) ? parent : {};
  const child = rest.length === 0 ? value : changed(fields[key], rest, value);
  if (Array.isArray(parent) && /^\d+$/.test(key)) {
    return parent.map((item, index) => (index === Number(key) ? (child ?? {}) : item));
  }
  const copy = {...fields, [key]: child};
  if (child === undefined) {
    delete copy[key];
  }
  return Object.keys(copy).length === 0 ? undefined : copy;
}
