export type * from "./studio/protocol.js";
