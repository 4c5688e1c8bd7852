// Worked solutions, from the same calls and in the same form as the views that teach each method.
import { html, nothing, type TemplateResult } from "lit";
import type { Rewrite } from "../engine/calls/derivation.ts";
import type { Answers, Exercise } from "../engine/calls/exercise.ts";
import type { ContextFreeReport } from "../engine/calls/language.ts";
import type { PumpingMoves } from "../engine/calls/pumping.ts";
import type { Engine } from "../engine/engine.ts";
import type { Grammar } from "../engine/types.ts";
import { pumpingGameMessages } from "../messages/pumping-game.ts";
import { stepMessages } from "../messages/steps.ts";
import type { Workspace } from "../state/workspace.ts";
import { grammarListing } from "../ui/grammar-listing.ts";
import { sharedEngine } from "../ui/job.ts";
import { Notation } from "../ui/notation.ts";
import { phrase } from "../ui/phrase.ts";
import { LemmaNames, partsRow, withPowers } from "../ui/pumping-parts.ts";
import { rewriteTable } from "../ui/rewrite-table.ts";
import { courseOptions } from "../ui/transformations.ts";
import { treeDrawing } from "../ui/tree-drawing.ts";
import { verdictLine } from "../ui/verdict.ts";
import { workedHandout } from "../ui/worked-steps.ts";
import { pageFor } from "../views/analyse/page.ts";
import { marking } from "../views/analyse/variables.ts";
import { fillingOrder } from "../views/cyk/cells.ts";
import { workingLine } from "../views/cyk/working.ts";
import { everySet, setTable } from "../views/earley/chart.ts";
import { whyMember, whyNullable } from "../views/ll/reasons.ts";
import { setsTable } from "../views/ll/tables.ts";
import { equation, proofCases } from "../views/pumping-game/review.ts";
import { feedbackSentence } from "./feedback.ts";
import { cykGrid } from "./inputs/cyk.ts";
import { type ExerciseOf, type Scene, sceneOf } from "./scene.ts";

async function cykSolution(engine: Engine, scene: Scene, word: string[]) {
  const { state, grammar, notation } = scene;
  const result = await engine.cyk(grammar, word);
  const lines = await Promise.all(
    fillingOrder(word.length).map(async (cell) =>
      workingLine(state, {
        cell,
        working: await engine.cykWorking(grammar, word, cell),
        result,
        word,
        notation,
      }),
    ),
  );
  const table = cykGrid(scene, word, ({ start, length }) => {
    const variables = result.table[length - 1]?.[start - 1] ?? [];
    return html`<td class="blank-cell">${variables.length ? notation.list(variables) : notation.set([])}</td>`;
  });
  return html`${table}<p>${verdictLine(result.accepted, state.lang)}</p>${lines}`;
}

async function earleySolution(engine: Engine, { state, grammar, notation }: Scene, word: string[]) {
  const explained = await engine.earley(grammar, word, { explain: true });
  const sets = explained.sets.map((set) =>
    set.map((item) => ({ ...item, reason: item.reason && { ...item.reason, inTree: false } })),
  );
  const chart = { grammar, word, ...everySet(sets), before: [], notation };
  const tables = sets.map((_, set) => setTable(state, chart, set, { made: Infinity, onPaper: true }));
  return html`<div class="earley-sets">${tables}</div><p>${verdictLine(explained.accepted, state.lang)}</p>`;
}

async function lookaheadSolution(engine: Engine, { grammar, notation }: Scene) {
  const { rows } = await engine.llTable(grammar);
  const reasons = (["first", "follow"] as const).flatMap((kind) =>
    rows.flatMap((row) => [
      ...row[kind].map((member) => whyMember(notation, kind, row.variable, member)),
      ...(kind === "first" && row.nullableBy !== null ? [whyNullable(notation, row)] : []),
    ]),
  );
  return html`${setsTable(notation, rows)}<ul>${reasons.map((reason) => html`<li>${reason}</li>`)}</ul>`;
}

/** The type, any doubt between courses, and the rule that keeps the grammar from the next type. */
async function typeSolution(engine: Engine, { state, grammar, messages }: Scene, exercise: Exercise) {
  const { type } = await engine.classify(grammar);
  const right = await engine.check(exercise, type);
  const next = type < 3 ? await engine.check(exercise, (type + 1) as Answers["type"]) : undefined;
  const remarks = [...right.feedback.slice(1), ...(next?.feedback[0]?.hints?.slice(0, 1) ?? [])];
  return html`<p><strong>${messages.types[type]}.</strong>
    ${type === 3 ? messages.allLinear : nothing}
    ${remarks.map((remark) => html`${feedbackSentence(state, exercise, right, remark)} `)}</p>`;
}

async function pumpingSolution(
  engine: Engine,
  scene: Scene,
  exercise: ExerciseOf<"pumping">,
  moves: PumpingMoves,
) {
  const { state, messages } = scene;
  const { language, lemma, side } = exercise;
  const game = await engine.pumpingGame(language, { ...moves, lemma, side });
  const names = new LemmaNames(state.settings, lemma);
  const notation = new Notation(state.settings, { variables: [], terminals: game.alphabet });
  const holes = {
    constant: equation(names.constant, game.constant),
    word: equation(names.whole, withPowers(game.word ?? [], notation)),
  };
  if (side === "refuter") {
    return html`<p>${phrase(messages.winningWord, holes)}</p>
      ${proofCases({ game, lemma, side, names, notation, messages: pumpingGameMessages[state.lang] })}`;
  }
  const split =
    game.word && game.split
      ? html`<p>${phrase(messages.winningSplit, holes)}</p>${partsRow(game.word, game.split, { names, notation })}`
      : nothing;
  return html`<p>${phrase(messages.winningConstant, holes)}</p>${split}`;
}

/** For the kinds whose working starts from the engine's own answer. */
async function fromAnswer(engine: Engine, workspace: Workspace, scene: Scene, exercise: Exercise) {
  const { state, grammar, notation, messages } = scene;
  const { answer } = await engine.solve(exercise);
  if (answer === null) return html`<p>${messages.noSolution}</p>`;
  if (exercise.kind === "pumping") return pumpingSolution(engine, scene, exercise, answer as PumpingMoves);
  if (exercise.kind === "derive") {
    return rewriteTable(await engine.derive(grammar, answer as Rewrite[]), grammar, notation, state.lang);
  }
  if (exercise.kind === "ambiguous-word") {
    const word = answer as string[];
    const { trees } = await engine.trees(grammar, word, { limit: 2 });
    return html`<p>${phrase(messages.twoTrees, { word: notation.word(word) })}</p>
      <div class="witness-trees">${trees.map((tree) => treeDrawing({ tree, notation, language: state.lang }))}</div>`;
  }
  const written = answer as Grammar;
  const listing = { title: messages.oneAnswer, grammar: written, adoptable: written };
  return grammarListing(workspace, { ...listing, notation: new Notation(state.settings, written) });
}

async function working(engine: Engine, workspace: Workspace, exercise: Exercise): Promise<unknown> {
  const scene = sceneOf(workspace.state, exercise);
  const { state, grammar } = scene;
  switch (exercise.kind) {
    case "cyk":
      return cykSolution(engine, scene, exercise.word);
    case "earley":
      return earleySolution(engine, scene, exercise.word);
    case "first-follow":
      return lookaheadSolution(engine, scene);
    case "nullable":
    case "generating":
    case "reachable":
      return marking(
        pageFor(workspace, grammar),
        (await engine.analyse(grammar)) as ContextFreeReport,
        exercise.kind,
      );
    case "type":
      return typeSolution(engine, scene, exercise);
    case "write-grammar":
    case "derive":
    case "ambiguous-word":
    case "pumping":
      return fromAnswer(engine, workspace, scene, exercise);
    default: {
      const transformed = await engine.transform(grammar, exercise.kind, courseOptions(state.settings));
      return workedHandout(workspace, { ...transformed, given: grammar }, stepMessages[state.lang]);
    }
  }
}

export async function workedSolution(
  workspace: Workspace,
  exercise: Exercise,
  engine = sharedEngine(),
): Promise<TemplateResult> {
  return html`<div class="exercise-paper">${await working(engine, workspace, exercise)}</div>`;
}
