import { distance } from 'fastest-levenshtein';
import type { Node } from 'jsonc-parser';
import { errorAt, type Finding, type Fix } from '../finding';
import { oneLine, oneOf } from '../../text/wording';
import { keyNodes, spanOf } from './tree';

const WIDTH_KEYS = ['sigma', 'halfWidth', 'kappa'];

export function nearest(word: string, candidates: readonly string[]): { word: string; isClose: boolean } {
  const typed = word.slice(0, 40).toLowerCase();
  const cost = (candidate: string): number => {
    const lower = candidate.toLowerCase();
    const isPart = typed.length > 2 && (lower.startsWith(typed) || typed.startsWith(lower));
    return Math.min(distance(typed, lower), isPart ? 1.5 : Infinity);
  };
  const best = candidates.reduce((a, b) => (cost(b) < cost(a) ? b : a));
  return { word: best, isClose: cost(best) <= Math.max(2, Math.ceil(best.length / 3)) };
}

export function replaceWith(node: Node, word: string): Fix {
  return { title: `Change to "${word}"`, edits: [{ ...spanOf(node), text: JSON.stringify(word) }] };
}

/** `meant` is the valid key that the author probably had in mind. */
export function unknownKey(key: Node, validKeys: string[]): { finding: Finding; meant?: string } {
  const name = key.value as string;
  const present = keyNodes(key.parent!.parent!).map((node) => node.value as string);
  const report = (advice: string, meant?: string): ReturnType<typeof unknownKey> => {
    const fixes = meant && !present.includes(meant) ? [replaceWith(key, meant)] : undefined;
    return {
      finding: errorAt(spanOf(key), 'unknown-key', `Unknown key "${oneLine(name)}". ${advice}`, fixes),
      meant,
    };
  };
  if (/^elevation/i.test(name)) {
    return report(
      'Elevation is ambiguous. Use the channel\'s "zenith", from +z: zenith = 90 − elevation above the horizon.',
    );
  }
  if (name === 'position' && validKeys.includes('farField')) {
    return report(
      'A port\'s position is already in its far field\'s phase, and would be counted twice. If the file is about an origin of its own, give that as "origin".',
    );
  }
  const widthKey = validKeys.find((valid) => WIDTH_KEYS.includes(valid));
  if (/spread$/i.test(name)) {
    const advice =
      'Spread is ambiguous. Use "halfWidth" (Δ) in a uniform distribution, or "sigma" (σ) in a Gaussian or Laplacian one.';
    return report(widthKey === 'kappa' ? `${advice} This one takes "kappa".` : advice, widthKey);
  }
  if (widthKey && WIDTH_KEYS.includes(name))
    return report(`This distribution takes "${widthKey}".`, widthKey);
  const { word, isClose } = nearest(name, validKeys);
  if (isClose) return report(`Did you mean "${word}"?`, word);
  return report(`The nearest is "${word}". Valid here: ${oneOf(validKeys)}.`);
}

export function duplicateKeys(node: Node): Finding[] {
  const seen = new Map<string, Node>();
  const findings: Finding[] = [];
  for (const key of keyNodes(node)) {
    const first = seen.get(key.value);
    if (!first) seen.set(key.value, key);
    else {
      findings.push({
        ...errorAt(spanOf(key), 'duplicate-key', `"${oneLine(key.value)}" is given twice. Keep one.`),
        related: [{ span: spanOf(first), message: 'First given here' }],
      });
    }
  }
  return findings.concat(node.children?.flatMap(duplicateKeys) ?? []);
}
