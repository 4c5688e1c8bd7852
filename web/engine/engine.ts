// The typed facade: every call, over any transport.
import { analysisCalls } from "./calls/analysis.ts";
import { automataCalls } from "./calls/automata.ts";
import { closureCalls } from "./calls/closure.ts";
import { derivationCalls } from "./calls/derivation.ts";
import { exerciseCalls } from "./calls/exercise.ts";
import { languageCalls } from "./calls/language.ts";
import { notationCalls } from "./calls/notation.ts";
import { parseCalls } from "./calls/parse.ts";
import { predictiveCalls } from "./calls/predictive.ts";
import { pumpingCalls } from "./calls/pumping.ts";
import { transformCalls } from "./calls/transform.ts";
import { sendBy, type Transport } from "./protocol.ts";

export function engineOver(transport: Transport) {
  const send = sendBy(transport);
  return {
    ...notationCalls(send),
    ...analysisCalls(send),
    ...transformCalls(send),
    ...parseCalls(send),
    ...derivationCalls(send),
    ...predictiveCalls(send),
    ...automataCalls(send),
    ...languageCalls(send),
    ...closureCalls(send),
    ...pumpingCalls(send),
    ...exerciseCalls(send),
  };
}

export type Engine = ReturnType<typeof engineOver>;
