import { settingMessages } from "../messages/settings.ts";
import { type SettingName, settingChoices, settingsFrom } from "../state/settings.ts";
import type { Workspace } from "../state/workspace.ts";
import type { Picker } from "./controls.ts";

/** A setting as a control, for the Settings dialog or the toolbar of the view it affects. */
export function settingPicker(workspace: Workspace, setting: SettingName): Picker<string> {
  const { settings, lang } = workspace.state;
  const { label, ...names } = settingMessages[lang][setting];
  return {
    label,
    options: settingChoices[setting],
    chosen: settings[setting],
    name: (option) => (names as Record<string, string>)[option] ?? option,
    choose: (option) => workspace.change({ settings: settingsFrom({ ...settings, [setting]: option }) }),
  };
}
