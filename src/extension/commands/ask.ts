import * as vscode from 'vscode';

/** Asks for a line of text. `parse` throws what is wrong with it. */
export async function ask<Value>(
  title: string,
  prompt: string,
  value: string,
  parse: (text: string) => Value,
): Promise<Value | undefined> {
  function validateInput(text: string): string | undefined {
    try {
      return void parse(text);
    } catch (error) {
      return (error as Error).message;
    }
  }
  const answer = await vscode.window.showInputBox({ title, prompt, value, validateInput });
  return answer === undefined ? undefined : parse(answer);
}
