import { html } from "lit";
import { shellMessages } from "../../messages/shell.ts";
import type { Tool } from "../header.ts";
import { lazyDialog, openDialog } from "../lazy-dialog.ts";

export default {
  order: 40,
  render: (workspace) =>
    html`<button type="button" class="quiet" aria-haspopup="dialog"
        @click=${openDialog("share")}>${shellMessages[workspace.state.lang].share}</button>
      ${lazyDialog(workspace, "share")} ${lazyDialog(workspace, "embed")}`,
} satisfies Tool;
