/** @file The parts of the API's JSON that the page reads. openapi/openapi.yaml describes them in full. */

/**
 * A request as the user gave it. Only the service knows whether it is valid, so it may hold anything.
 * @typedef {Record<string, any>} PolicyRequest
 */

/**
 * @typedef {object} Policy
 * @property {string} model
 * @property {string} algorithm
 * @property {number[]} thresholds
 * @property {number[]} [copyLimits]
 * @property {number} deliveryProbability
 * @property {number} [exactDeliveryProbability]
 * @property {string} [method]
 * @property {number} [standardError]
 * @property {number} [expectedRelayCopies]
 * @property {{name: string, forwardUntilSeconds: number, expectedCopies: number}[]} classes
 * @property {Energy} energy
 * @property {{status: string, upperBound: number, relativeGap: number, limit?: string}} [optimality]
 * @property {string[]} warnings
 */

/**
 * @typedef {object} Energy
 * @property {number} [budgetJoules]
 * @property {number} totalJoules
 * @property {number} transmissionJoules
 * @property {number} signalingJoules
 * @property {number} [worstCaseJoules]
 * @property {number} [overspendProbability]
 * @property {{name: string, transmissionJoules: number, signalingJoules: number}[]} technologies
 */

/** @typedef {{deliveryCurve: {seconds: number, deliveryProbability: number}[]}} Evaluation */

/**
 * The page adds the field's range, where it knows it.
 * @typedef {{pointer: string, detail: string, minimum?: number, maximum?: number}} Fault
 */

/**
 * @typedef {object} Problem
 * @property {number} status 0 if the service gave no answer
 * @property {string} detail
 * @property {Fault[]} [errors]
 * @property {number} [highestDeliveryProbability]
 */

/** @typedef {{policy: Policy, problem?: undefined} | {policy?: undefined, problem: Problem}} BatchResult */

/**
 * A request that the service accepted, with its answer.
 * @typedef {{request: PolicyRequest, policy: Policy}} Solved
 */

export {};
