/**
 * `Math`'s functions, correctly rounded, and so the same in every engine.
 *
 * @module numtower/math
 */
export * from "@numtower/math";
