/** @file The parts of the answers about rules, logs and plans that the page reads. */

/** @import {Energy} from './types.js' */

/** @typedef {{untilSeconds: number, minValueJoules?: number, valueFactor?: number}} Step */

/**
 * @typedef {object} RuleClass
 * @property {string} name
 * @property {Step[]} steps
 * @property {number} [copyLimit]
 * @property {number} [chanceAtBirth]
 * @property {string[]} [nodeIds]
 * @property {boolean} [otherNodes]
 */

/** @typedef {{deadlineSeconds: number, values?: {joules: number, share: number}[], classes: RuleClass[]}} Rule */

/**
 * @typedef {object} BestRule
 * @property {Rule} rule
 * @property {number} deliveryProbability
 * @property {number} standardError
 * @property {number} upperBound
 * @property {Energy} energy
 * @property {{budgetJoules: number, deliveryProbability: number}[]} frontier
 * @property {string[]} warnings
 */

/**
 * @typedef {object} LogSummary
 * @property {number} nodes
 * @property {number} contacts
 * @property {number} startSeconds
 * @property {number} endSeconds
 * @property {{id: string, role?: string, contacts: number}[]} busiestNodes
 * @property {string[]} warnings
 */

/**
 * @typedef {object} LearnedRule
 * @property {Rule} rule
 * @property {number} deliveryProbability
 * @property {{low: number, high: number}} deliveryRange
 * @property {Energy} energy
 * @property {{fromSeconds: number, toSeconds: number, packets: number}} validation
 * @property {{scheme: string, deliveryProbability: number, standardError: number, sourceJoules: number}[]} comparison
 * @property {string[]} warnings
 */

/**
 * @typedef {object} Plan
 * @property {{name: string, rule: Rule, deliveryProbability: number, joulesPerPacket: number}[]} flows
 * @property {{name: string, alwaysOn: boolean, signalingJoulesPerDay: number}[]} technologies
 * @property {number} joulesPerDay
 * @property {number} deliveredPerDay
 * @property {string[]} warnings
 */

export {};
