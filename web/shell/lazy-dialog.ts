// The header's larger dialogs. Each is a part in dialogs/, whose code loads when it is first opened and which
// exists only while it is open.
import { html, nothing, type TemplateResult } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { commonMessages } from "../messages/common.ts";
import { shellMessages } from "../messages/shell.ts";
import type { Workspace } from "../state/workspace.ts";
import { dialog, notice } from "../ui/controls.ts";
import { Part } from "../ui/part.ts";

const loaders = {
  share: () => import("./dialogs/share.ts"),
  embed: () => import("./dialogs/embed.ts"),
  recent: () => import("./dialogs/recent.ts"),
};

type DialogName = keyof typeof loaders;

@customElement("derivo-dialog")
class LazyDialog extends Part {
  @property() name!: DialogName;
  @state() private content?: Part | "failed";

  constructor() {
    super();
    this.addEventListener("close", () => (this.content = undefined), { capture: true });
  }

  async show(): Promise<void> {
    this.content = await loaders[this.name]().then(
      (module) => new module.default(),
      () => "failed" as const,
    );
    await this.updateComplete;
    this.querySelector("dialog")?.showModal();
  }

  override render(): unknown {
    const { content } = this;
    if (!content) return nothing;
    const messages = shellMessages[this.language];
    if (content !== "failed") content.workspace = this.workspace;
    const body = content === "failed" ? notice(messages.notLoaded, "problem") : content;
    return dialog(messages[this.name], commonMessages[this.language].close, body);
  }
}

export function lazyDialog(workspace: Workspace, name: DialogName): TemplateResult {
  return html`<derivo-dialog name=${name} .workspace=${workspace}></derivo-dialog>`;
}

/** A click handler. It closes the dialog that the click came from, if any. */
export const openDialog = (name: DialogName) => (event: Event) => {
  const button = event.currentTarget as Element;
  const next = button.closest("header")?.querySelector<LazyDialog>(`derivo-dialog[name=${name}]`);
  button.closest("dialog")?.close();
  next?.show();
};
