// The known name that is nearest to an unknown one.

/** What other languages call some of our functions, with the same arguments and meaning. */
const ELSEWHERE = [
  ["avg", "average"],
  ["mean", "average"],
  ["sgn", "sign"],
  ["fact", "factorial"],
  ["arg", "angle"],
  ["conj", "conjugate"],
  ["re", "realPart"],
  ["im", "imagPart"],
  ["arcsin", "asin"],
  ["arccos", "acos"],
  ["arctan", "atan"],
  ["iif", "if"],
  ["ifnull", "coalesce"],
  ["nvl", "coalesce"],
];

/** Comparing takes quadratic time, and nobody mistypes a longer name. */
const LONGEST_NAME = 64;

/** A search ends after so many steps, each about one comparison of two characters. */
const MOST_STEPS = 1_000_000;
const STEPS_FOR_EACH_NAME = 40;

/** Insertions, deletions, changes and swaps of neighbours: the optimal string alignment distance. */
function editDistance(a: string, b: string): number {
  let earlier: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const changed = (last[j] as number) + Number(a[i] !== b[j]);
      const swapped = a[i] === b[j - 1] && a[i - 1] === b[j] ? earlier[j - 1] : Infinity;
      const shorter = Math.min(row[j] as number, last[j + 1] as number, swapped as number);
      row.push(Math.min(changed, shorter + 1));
    }
    [earlier, last] = [last, row];
  }
  return last[b.length] as number;
}

/** Letter case, spaces and punctuation do not count, so `real_part` is near `realPart`. */
function folded(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[-_ .[\]]/g, "");
}

/** The nearest of the `known` names that `fits`, if any is near enough. */
export function nearest(
  name: string,
  known: Iterable<string>,
  fits: (candidate: string) => boolean = () => true,
): string | undefined {
  if (name.length > LONGEST_NAME) return undefined;
  const typed = folded(name);
  const translated = folded(ELSEWHERE.find(([other]) => other === typed)?.[1] ?? typed);
  let best: string | undefined;
  // One letter away from a short name is mostly another word, as `tan` is from `tax`.
  let least = Math.floor(typed.length / 4) + 1;
  let steps = 0;
  for (const candidate of known) {
    steps += STEPS_FOR_EACH_NAME;
    if (steps > MOST_STEPS) break;
    if (candidate.length > LONGEST_NAME) continue;
    const other = folded(candidate);
    // Two letters that have changed places are a slip even in a short name.
    const isSwap =
      typed.length === 3 &&
      least > 0 &&
      [`${typed[1]}${typed[0]}${typed[2]}`, `${typed[0]}${typed[2]}${typed[1]}`].includes(other);
    if (isSwap && fits(candidate)) best = candidate;
    if (other !== translated && Math.abs(other.length - typed.length) >= least) continue;
    steps += typed.length * other.length;
    const distance = other === translated ? 0 : editDistance(typed, other);
    if (distance < least && fits(candidate)) [best, least] = [candidate, distance];
  }
  return best;
}
