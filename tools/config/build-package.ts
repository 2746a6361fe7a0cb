// The build of the published package in the working directory.
import { readFileSync, rmSync } from "node:fs";
import { buildCalculator, buildCode, buildTypes } from "./build.js";
import { entriesOf } from "./entries.js";

const { bin }: { bin?: { numtower: string } } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = entriesOf(".");

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  buildCode(entries, "dist"),
  buildTypes(entries, "dist", "tsconfig.json"),
  bin && buildCalculator(entries, bin.numtower),
]);
