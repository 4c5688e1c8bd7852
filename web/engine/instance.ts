interface Binding {
  answer(call: string, request: string, onProgress: (done: number) => void): string;
  memoryBytes(): number;
}

export type Loader = (options: { wasmBinary: ArrayBuffer; locateFile: () => string }) => Promise<Binding>;

const failure = JSON.stringify({ refusal: { code: "failed", reason: "engine-failed", details: [] } });
const mostKeptBytes = 240 * 2 ** 20;

/** The WebAssembly engine on this thread. It starts afresh after a trap, which spoils its memory, and after a
 * huge job, since that is the only way to give memory back. */
export class Instance {
  private binding?: Promise<Binding>;
  private latest: Promise<unknown>;

  constructor(
    private readonly load: Loader,
    private readonly wasmBinary: ArrayBuffer,
  ) {
    this.latest = this.loaded().catch(() => {}); // The first answer reports it.
  }

  /** Calls take turns, so none runs on an instance that the one before it has given up. */
  answer(call: string, request: string, onProgress: (done: number) => void): Promise<string> {
    const answer = this.latest.then(async () => {
      try {
        const binding = await this.loaded();
        const text = binding.answer(call, request, onProgress);
        if (binding.memoryBytes() > mostKeptBytes) this.binding = undefined;
        return text;
      } catch {
        this.binding = undefined;
        return failure;
      }
    });
    this.latest = answer.then(() => {});
    return answer;
  }

  private loaded(): Promise<Binding> {
    this.binding ??= this.load({ wasmBinary: this.wasmBinary, locateFile: () => "" });
    return this.binding;
  }
}
