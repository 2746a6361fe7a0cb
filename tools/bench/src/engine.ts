import type { Address, Timing } from "./heat.js";
import type { Runtime } from "./processes.js";

/** A runtime or a browser that is ready to run rows. */
export interface Engine {
  /** Such as `Node 24.1.0`. */
  readonly title: string;
  /** A browser has none. */
  readonly runtime?: Runtime;
  heat(addresses: Address[]): Promise<Timing[]>;
  close?(): Promise<void>;
}
