import load from "built:loader";

const failure = JSON.stringify({ refusal: { code: "failed", reason: "engine-failed", details: [] } });

/** The WebAssembly engine on this thread. A trap spoils its memory, so it then starts afresh. */
export class Instance {
  private binding: ReturnType<typeof load>;

  constructor(private readonly wasmBinary: ArrayBuffer) {
    this.binding = this.load();
  }

  async answer(call: string, request: string, onProgress: (done: number) => void): Promise<string> {
    try {
      return (await this.binding).answer(call, request, onProgress);
    } catch {
      this.binding = this.load();
      return failure;
    }
  }

  private load() {
    const binding = load({ wasmBinary: this.wasmBinary, locateFile: () => "" });
    binding.catch(() => {}); // The next answer reports it.
    return binding;
  }
}
