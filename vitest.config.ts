export { default } from "./tools/config/vitest.config.js";
