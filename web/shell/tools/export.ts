import { html } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import type { ExportPanel } from "../../export/panel.ts";
import { commonMessages } from "../../messages/common.ts";
import { handoutMessages } from "../../messages/handout.ts";
import { dialogButton } from "../../ui/controls.ts";
import type { Tool } from "../header.ts";

export default {
  order: 30,
  render(workspace) {
    const { lang } = workspace.state;
    const panel = createRef<ExportPanel>();
    const open = () => {
      const element = panel.value as ExportPanel;
      import("../../export/panel.ts").then(
        () => element.open(),
        () => element.setAttribute("data-failure", handoutMessages[lang].notLoaded),
      );
    };
    const content = html`<derivo-export ${ref(panel)} .workspace=${workspace}></derivo-export>`;
    return dialogButton(handoutMessages[lang].export, commonMessages[lang].close, content, open);
  },
} satisfies Tool;
