// Which packages must rise with which. Changesets gives a dependent a patch, whatever it re-exports.

/** From least to most. */
export const BUMPS = ["none", "patch", "minor", "major"];

/**
 * Whether the version of `follower` must rise at least as far as that of `leader`. The umbrella re-exports
 * every package, and the packages re-export parts of core.
 *
 * @param {string} follower
 * @param {string} leader
 */
export function follows(follower, leader) {
  return follower !== leader && (follower === "numtower" || leader === "@numtower/core");
}
