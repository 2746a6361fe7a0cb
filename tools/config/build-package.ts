// The build of the published package in the working directory.
import { rmSync } from "node:fs";
import { buildCode, buildTypes } from "./build.js";
import { entriesOf } from "./entries.js";

const entries = entriesOf(".");
rmSync("dist", { recursive: true, force: true });
await Promise.all([buildCode(entries, "dist"), buildTypes(entries, "dist", "tsconfig.json")]);
