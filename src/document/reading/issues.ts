import { findNodeAtLocation, type JSONPath, type Node } from 'jsonc-parser';
import type * as z from 'zod';
import { errorAt, type Finding } from '../finding';
import { oneLine, oneOf } from '../../text/wording';
import { nearest, replaceWith, unknownKey } from './keys';
import { keyNodes, markAt, nearestNode, spanOf } from './tree';

type Issue = z.core.$ZodIssue;

const MAX_ISSUES = 100;

/** The schema's complaints as findings, one for each mistake. */
export function explainIssues(issues: Issue[], root: Node, text: string): Finding[] {
  const flat = issues.slice(0, MAX_ISSUES).flatMap(withinUnions);
  const findings: Finding[] = [];
  // A misspelt key is not also a missing one, and a value fails once.
  const explained = new Set<string>();
  for (const issue of flat) {
    if (issue.code !== 'unrecognized_keys') continue;
    const unknown = new Set(issue.keys);
    for (const key of keyNodes(nearestNode(root, issue.path as JSONPath))) {
      if (!unknown.has(key.value) || findings.length >= MAX_ISSUES) continue;
      const { finding, meant } = unknownKey(key, issue.message.split(' '));
      findings.push(finding);
      if (finding.fixes) explained.add([...issue.path, meant].join('/'));
    }
  }
  for (const issue of flat) {
    if (issue.code === 'unrecognized_keys' || explained.has(issue.path.join('/'))) continue;
    explained.add(issue.path.join('/'));
    const node = findNodeAtLocation(root, issue.path as JSONPath);
    findings.push(node ? wrongValue(issue, node, text) : missingKey(issue, root));
  }
  return findings;
}

/** Of a union's forms, the author meant the one whose JSON type they used. */
function withinUnions(issue: Issue): Issue[] {
  if (issue.code !== 'invalid_union') return [issue];
  const meant = issue.errors.find(
    (form) => !form.some(({ code, path }) => code === 'invalid_type' && !path.length),
  );
  return (
    meant?.flatMap((inner) => withinUnions({ ...inner, path: [...issue.path, ...inner.path] })) ?? [issue]
  );
}

function choicesOf(issue: Issue): unknown[] | undefined {
  if (issue.code === 'invalid_value') return issue.values;
  return issue.code === 'invalid_union' && 'options' in issue ? issue.options : undefined;
}

function expectationOf(issue: Issue): string {
  const choices = choicesOf(issue);
  return choices ? oneOf(choices) : issue.message;
}

function missingKey(issue: Issue, root: Node): Finding {
  const path = issue.path as JSONPath;
  const name = String(path.at(-1));
  // Without its type or distribution, an object's other keys go unchecked, so look for the typo here.
  const typo =
    issue.code === 'invalid_union' &&
    keyNodes(nearestNode(root, path)).find((key) => nearest(key.value, [name]).isClose);
  if (typo) return unknownKey(typo, [name]).finding;
  return errorAt(
    markAt(root, path),
    'missing-key',
    `"${name}" is missing. Add it, as ${expectationOf(issue)}.`,
  );
}

function wrongValue(issue: Issue, node: Node, text: string): Finding {
  const key = issue.path.findLast((step) => typeof step === 'string');
  const subject = !key
    ? 'A design'
    : typeof issue.path.at(-1) === 'number'
      ? `Each entry of "${key}"`
      : `"${key}"`;
  const count = node.type === 'array' ? node.children!.length : 0;
  // The start of a long list does not show what is wrong with it.
  const written =
    issue.code === 'too_big' && count > 8
      ? `a list of ${count}`
      : oneLine(text.slice(node.offset, node.offset + Math.min(node.length, 200)).replace(/\s+/g, ' '), 40);
  // A value of the right type needs no example.
  const [expectation, example] = expectationOf(issue).split(', such as ');
  const hasWrongType = issue.code === 'invalid_type' || issue.code === 'invalid_union';
  const isPathAsPattern = issue.path.at(-1) === 'pattern' && /\.\w+$/.test(String(node.value));
  const finding = errorAt(
    spanOf(node),
    'invalid-value',
    `${subject} must be ${expectation}, not ${written}.${example && hasWrongType ? ` For example: ${example}.` : ''}${isPathAsPattern ? ' For a pattern from a file, write { "file": … }.' : ''}`,
  );
  if (node.type === 'number' && !Number.isFinite(node.value))
    finding.message += ' That is not a finite number.';
  if (node.type !== 'string') return finding;

  const words = choicesOf(issue)?.filter((choice) => typeof choice === 'string') ?? [];
  const suggestion = words.length > 0 && nearest(node.value, words);
  if (suggestion && suggestion.isClose) {
    finding.message += ` Did you mean "${suggestion.word}"?`;
    finding.fixes = [replaceWith(node, suggestion.word)];
  } else if (
    !issue.message.includes('hertz') &&
    words.length === 0 &&
    /^-?(0|[1-9]\d*)(\.\d+)?$/.test(node.value)
  ) {
    finding.message += ' Remove the quotes.';
    finding.fixes = [{ title: 'Remove the quotes', edits: [{ ...spanOf(node), text: node.value }] }];
  }
  return finding;
}
