import { spawnSync } from "node:child_process";

/** A Python that has gmpy2, if there is one. Debian's may not be the first on the path. */
export function findGmpyPython(): string | undefined {
  return ["python3", "/usr/bin/python3"].find(
    (python) => spawnSync(python, ["-c", "import gmpy2"]).status === 0,
  );
}
