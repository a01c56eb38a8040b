/**
 * All of `vigencia/core`, and loading from disk.
 * @module vigencia
 */
export * from "./core.js";
export { loadCase, loadRulebook } from "./library/load.js";
