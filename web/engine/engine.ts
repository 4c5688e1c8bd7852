// The typed facade: every call, over any transport.
import { analysisCalls } from "./calls/analysis.ts";
import { notationCalls } from "./calls/notation.ts";
import { parseCalls } from "./calls/parse.ts";
import { transformCalls } from "./calls/transform.ts";
import { sendBy, type Transport } from "./protocol.ts";

export function engineOver(transport: Transport) {
  const send = sendBy(transport);
  return {
    ...notationCalls(send),
    ...analysisCalls(send),
    ...transformCalls(send),
    ...parseCalls(send),
  };
}

export type Engine = ReturnType<typeof engineOver>;
