// The process that times one import and the first call after it. It prints both in nanoseconds, as JSON.
import { FIRST_CALLS, type FirstCall } from "./first-calls.js";

const { load } = FIRST_CALLS[Number(process.argv[2])] as FirstCall;
const started = performance.now();
const call = await load();
const imported = performance.now();
call();
const called = performance.now();
console.log(JSON.stringify([(imported - started) * 1e6, (called - imported) * 1e6]));
