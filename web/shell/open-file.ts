// Opens what the user chose, dropped or pasted: a grammar's text goes to the editor, a JFLAP automaton to
// the view that turns it into a grammar, and a sheet of exercises to its own view.
import { fill } from "../messages/catalogue.ts";
import { diagnosticMessages } from "../messages/diagnostics.ts";
import { panelMessages } from "../messages/panels.ts";
import { shellMessages } from "../messages/shell.ts";
import { formatOf } from "../sheets/record.ts";
import { withValues } from "../state/state.ts";
import type { Workspace } from "../state/workspace.ts";
import { refusalText, sharedEngine } from "../ui/job.ts";
import { diagnosticText } from "./editor.ts";

/** Enough for the engine to refuse a file that is too large. */
const mostBytes = 2 ** 20 + 1;
const automatonView = "from-automaton";

export interface OpeningRemark {
  text: string;
  tone: "plain" | "problem";
}

/** The file that a paste carries. Word puts a picture beside the text it copies, and that does not count. */
export function pastedFile(data: DataTransfer | null): File | undefined {
  const text = data?.getData("text/plain") ?? "";
  const file = data?.files[0];
  if (file && !(text && file.type.startsWith("image/"))) return file;
  return text.includes("<structure>") && text.trimEnd().endsWith("</structure>")
    ? new File([text], "JFLAP")
    : undefined;
}

/** A file that cannot be opened changes nothing. Gives what the user should be told, if anything. */
export async function openFile(file: File, workspace: () => Workspace): Promise<OpeningRemark | undefined> {
  const { lang, settings } = workspace().state;
  const messages = panelMessages[lang];
  const refused = (reason: string): OpeningRemark => ({
    text: fill(messages.notOpened, { name: file.name, reason }),
    tone: "problem",
  });
  const engine = sharedEngine({ urgent: true });
  try {
    const { text, guessed } = await engine.decode(await file.slice(0, mostBytes).arrayBuffer());
    const format = formatOf(text);
    if (format === "derivo-answers") return refused(messages.answerFile);
    if (format === "derivo-sheet") {
      if (!workspace().offers("sheet")) return refused(shellMessages[lang].notOffered);
      const { parseSheet, sheetText } = await import("../sheets/sheet.ts");
      const opened = { sheet: sheetText(parseSheet(text)), sheetBy: undefined, sheetVariant: undefined };
      workspace().replace({
        view: "sheet",
        choices: withValues(workspace().state.choices, opened),
        position: {},
      });
      return undefined;
    }
    const { grammar, notation, diagnostics } = await engine.read(text);
    const [first] = diagnostics;
    if (first?.code === "jflap-automaton") {
      if (!workspace().offers(automatonView)) return refused(shellMessages[lang].notOffered);
      workspace().replace({
        view: automatonView,
        choices: { ...workspace().state.choices, automaton: text },
      });
      return undefined;
    }
    if (notation === "jflap" && !grammar && first) return refused(diagnosticText(first, lang));
    if (!text.trim()) return refused(messages.emptyFile);
    // JFLAP's XML stays only while there is a doubt to settle in it.
    const isSettled =
      notation === "jflap" && grammar && diagnostics.every(({ otherReadings }) => !otherReadings.length);
    const { arrow, emptySymbol } = settings;
    workspace().replace({
      text: isSettled ? await engine.write(grammar, { arrow, emptySymbol }) : text.replace(/\r\n?/g, "\n"),
    });
    return guessed ? { text: diagnosticMessages[lang]["encoding-guessed"] ?? "", tone: "plain" } : undefined;
  } catch (error) {
    return refused(error instanceof DOMException ? messages.unreadable : refusalText(error, lang));
  }
}
