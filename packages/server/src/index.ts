export { type Server, type ServerSettings, startServer } from "./server.js";
export type * from "./studio/protocol.js";
export type * from "./studio/upload-protocol.js";
export type * from "./outputs/protocol.js";
