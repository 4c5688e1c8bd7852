import { shellMessages } from "../../messages/shell.ts";
import { segmented } from "../../ui/controls.ts";
import type { Tool } from "../header.ts";

export default {
  order: 100,
  render: (workspace) =>
    segmented({
      label: shellMessages[workspace.state.lang].language,
      options: ["es", "en"] as const,
      chosen: workspace.state.lang,
      name: (lang) => lang.toUpperCase(),
      choose: (lang) => workspace.change({ lang }),
    }),
} satisfies Tool;
