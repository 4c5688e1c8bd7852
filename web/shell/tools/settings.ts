import { html } from "lit";
import { commonMessages } from "../../messages/common.ts";
import { shellMessages } from "../../messages/shell.ts";
import { settingNames } from "../../state/settings.ts";
import { dialogButton, dropdown } from "../../ui/controls.ts";
import { settingPicker } from "../../ui/setting-picker.ts";
import type { Tool } from "../header.ts";

export default {
  order: 110,
  render(workspace) {
    const { lang } = workspace.state;
    const content = html`<p class="faint">${shellMessages[lang].settingsHint}</p>
      <div class="fields">${settingNames.map((name) => dropdown(settingPicker(workspace, name)))}</div>`;
    return dialogButton(shellMessages[lang].settings, commonMessages[lang].close, content);
  },
} satisfies Tool;
