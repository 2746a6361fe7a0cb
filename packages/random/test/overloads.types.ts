import { type ExactRational, random, ratio } from "@numtower/random";
import { typeOf } from "../../../tools/testing/src/same-type.js";

typeOf(random(6n)).is<bigint>(true);
typeOf(random(1, false)).is<number>(true);
typeOf(random(ratio(1, 2))).is<ExactRational>(true);

// @ts-expect-error A look-alike is not a state.
random(6n, { algorithm: "xoshiro128**" });
