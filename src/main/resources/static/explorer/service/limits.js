/** @file Looks up the range of a field in the service's OpenAPI document, so that a fault can give it in human units. */

import {keysOf} from '../request/pointer.js';

/** @import {Api} from './api.js' */
/** @import {Problem} from '../types.js' */

/** @typedef {Record<string, any>} Json */

export class FieldLimits {
  #api;
  /** @type {Json | undefined} */
  #contract;

  /** @param {Api} api */
  constructor(api) {
    this.#api = api;
  }

  /**
   * The problem, with `minimum` and `maximum` on its faults. An operator may have turned the document off, and the
   * faults then keep the service's own words.
   * @param {Problem} problem
   * @param {string} route
   * @returns {Promise<Problem>}
   */
  async addedTo(problem, route) {
    if (!problem.errors?.some(({pointer}) => pointer !== '' && !/^\/trace\b/.test(pointer))) {
      return problem;
    }
    this.#contract ??= await this.#api.contract().catch(() => ({}));
    const {paths, components} = this.#contract ?? {};
    /**
     * @param {Json | undefined} schema
     * @returns {Json | undefined}
     */
    const resolved = (schema) =>
      schema?.$ref
        ? components.schemas[schema.$ref.split('/').at(-1)]
        : schema?.allOf
          ? resolved(schema.allOf[0])
          : schema;
    const content = paths?.[`/${route}`]?.post.requestBody.content;
    const root = resolved(
      content?.['application/json']?.schema ?? content?.['multipart/form-data']?.schema.properties.request,
    );
    const errors = problem.errors.map((fault) => {
      const field = keysOf(fault.pointer).reduce(
        (schema, key) => resolved(schema?.items ?? schema?.properties?.[key]),
        root,
      );
      return {...fault, minimum: field?.exclusiveMinimum ? undefined : field?.minimum, maximum: field?.maximum};
    });
    return {...problem, errors};
  }
}
