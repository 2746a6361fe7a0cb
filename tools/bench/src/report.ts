import { markdownTable } from "../../checks/src/markdown.js";
import { FIRST_CALLS } from "./first-calls.js";
import { type Group, type Outcome, ratiosIn, typicalRatio } from "./outcomes.js";
import type { EngineRecord } from "./records.js";

const NOT_RUN = "–";

export function figure(value: number): string {
  return value >= 10 ? value.toFixed(0) : value.toPrecision(2);
}

export function duration(nanoseconds: number): string {
  const step = Math.max(0, Math.min(3, Math.floor(Math.log10(nanoseconds) / 3)));
  return `${figure(nanoseconds / 1000 ** step)} ${["ns", "µs", "ms", "s"][step]}`;
}

/** The name and the version up to its first point, or to its second after a single digit. */
export function shortTitle({ title }: EngineRecord): string {
  return title.replace(/(?<= (\d\d+|\d\.\d+))\..*/, "");
}

/** A loss is in bold. */
export function ratioText(ratio: number): string {
  if (Number.isNaN(ratio)) return NOT_RUN;
  return Number(figure(ratio)) < 1 ? `**${figure(ratio)}**` : figure(ratio);
}

function scoreText(score: Outcome["scores"][number]): string {
  if (typeof score !== "object") return score ?? NOT_RUN;
  return `${ratioText(score.ratio)} (${duration(score.nanoseconds)})`;
}

export function rowTable(outcomes: Outcome[], engines: string[]): string {
  const rows = outcomes.map(({ work, peer, scores }) => [work, peer, ...scores.map(scoreText)]);
  return markdownTable(["work", "beside", ...engines], rows);
}

export function tablesByKind(outcomes: Outcome[], engines: string[]): string {
  const tableOf = (kind: string) =>
    rowTable(
      outcomes.filter((outcome) => outcome.kind === kind),
      engines,
    );
  return [...new Set(outcomes.map(({ kind }) => kind))]
    .map((kind) => `## ${kind}\n\n${tableOf(kind)}`)
    .join("\n\n");
}

function worstOf(group: Group, engines: string[]): string {
  const [worst] = engines
    .flatMap((engine, index) => ratiosIn(group, index).map((row) => ({ ...row, engine })))
    .sort((a, b) => a.ratio - b.ratio);
  return worst ? `${ratioText(worst.ratio)} in ${worst.engine}: ${worst.work}` : NOT_RUN;
}

export function summaryTable(groups: Group[], engines: string[]): string {
  const rows = groups.map((group) => [
    group[0].kind,
    group[0].peer,
    ...engines.map((_, index) => ratioText(typicalRatio(group, index))),
    worstOf(group, engines),
  ]);
  return markdownTable(["kind of work", "beside", ...engines, "at worst"], rows);
}

export function memoryTable(record: EngineRecord): string {
  const rows = record.memory?.map(([library, bytes]) => [library, bytes.toFixed(0)]);
  return rows
    ? markdownTable(["library", `bytes for each fraction, in ${shortTitle(record)}`], rows)
    : "";
}

export function growthTable(record: EngineRecord): string {
  const rows = record.growth?.map(([work, small, large]) => [
    work,
    duration(small),
    duration(large),
    (large / small).toFixed(0),
  ]);
  const header = [`work, in ${shortTitle(record)}`, "100,000 digits", "1,000,000 digits", "growth"];
  return rows ? markdownTable(header, rows) : "";
}

export function startupTable(all: EngineRecord[]): string {
  const records = all.filter(({ startup }) => startup);
  const header = records
    .map(shortTitle)
    .flatMap((title) => [`import in ${title}`, `call in ${title}`]);
  const rows = FIRST_CALLS.map(({ library, work }, index) => [
    library,
    work,
    ...records.flatMap(({ startup }) => startup?.[index]?.map(duration) ?? [NOT_RUN, NOT_RUN]),
  ]);
  return records.length > 0 ? markdownTable(["library", "first call", ...header], rows) : "";
}
