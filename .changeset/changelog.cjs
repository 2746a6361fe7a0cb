// The usual changelog, except that it names new dependencies in one line, and not once for each changeset.
const usual = require("@changesets/cli/changelog").default;

exports.getReleaseLine = usual.getReleaseLine;

exports.getDependencyReleaseLine = async (_, dependencies) => {
  const versions = dependencies.map(({ name, newVersion }) => `\`${name}@${newVersion}\``);
  return versions.length > 0 ? `- Depends on ${versions.join(", ")}.` : "";
};
