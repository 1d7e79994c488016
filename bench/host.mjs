// Runs inside the extension host.
import files from 'node:fs/promises';
import { Session } from 'node:inspector/promises';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import { typedDesign } from './designs.mjs';
import { embeddedDesign } from './embedded.mjs';

const EDITS = 30;

async function longestStall(work) {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  await work();
  delay.disable();
  return `${(delay.max / 1e6).toFixed(0)} ms`;
}

/** The longest unbroken stretch of profiler samples with the extension anywhere on the stack. */
async function longestOwnRun(work) {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  await work();
  const { nodes, samples, timeDeltas } = (await session.post('Profiler.stop')).profile;
  const own = new Set();
  for (const { id, callFrame, children = [] } of nodes) {
    if (own.has(id) || /dist[\\/]extension\.js$/.test(callFrame.url))
      [id, ...children].forEach((node) => own.add(node));
  }
  if (own.size === 0) throw new Error('The profile never saw the extension.');
  let [stretch, longest] = [0, 0];
  samples.forEach(
    (id, i) => (longest = Math.max(longest, (stretch = own.has(id) ? stretch + timeDeltas[i] : 0))),
  );
  return `${(longest / 1000).toFixed(0)} ms`;
}

async function write(name, text) {
  const uri = vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);
  await vscode.workspace.fs.writeFile(uri, Buffer.from(text));
  return uri;
}

/** `workspace.fs` reads a local file through Node's own function, on this thread. */
async function fileReads() {
  const { text, files: fields } = embeddedDesign(11);
  for (const [name, content] of Object.entries(fields)) await write(name, content);
  await pause(2000);
  const { readFile } = files;
  let reads = 0;
  files.readFile = (path, ...rest) => {
    if (String(path).endsWith('.ffd')) reads++;
    return readFile(path, ...rest);
  };
  const type = await typistOf('embedded.array.json', true, text);
  const atFirst = reads;
  if (atFirst === 0) throw new Error('No read of a file was seen.');
  await type();
  files.readFile = readFile;
  return `${atFirst} to open it, and ${reads - atFirst} in ${EDITS} edits to the channel`;
}

/** Opens the design, and returns a function that edits it and gives the longest delay of the event loop. */
async function typistOf(name, withPreview, text = typedDesign(1024)) {
  const uri = await write(name, text);
  const editor = await vscode.window.showTextDocument(uri);
  if (withPreview) await vscode.commands.executeCommand('arrayCorrelation.openPreview');
  await pause(5000);
  const type = async () => {
    for (let edit = 0; edit < EDITS; edit++) {
      await editor.edit((builder) => builder.replace(new vscode.Range(2, 12, 2, 14), String(31 + edit)));
      await pause(500);
    }
  };
  return () => longestStall(type);
}

export async function run() {
  // The same text as plain JSON shows what the thread suffers from VS Code itself.
  const without = await (await typistOf('control.json', false))();
  const type = await typistOf('large.array.json', true);
  const overall = await type();
  const longest = await longestOwnRun(type);
  console.log(
    `BENCH Longest stall of the extension host, 1024|${longest} in this extension; ${overall} in all, and ${without} without it`,
  );
  console.log(`BENCH Files read, 11 ports on a 2° grid|${await fileReads()}`);
}
