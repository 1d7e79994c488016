import type { HostMessage, PreviewState, WebviewMessage } from '../src/protocol';

const api = acquireVsCodeApi<PreviewState>();

export function send(message: WebviewMessage): void {
  api.postMessage(message);
}

export function persist(state: PreviewState): void {
  api.setState(state);
}

export function onMessage<Type extends HostMessage['type']>(
  type: Type,
  listener: (message: Extract<HostMessage, { type: Type }>) => void,
): void {
  window.addEventListener('message', ({ data }: MessageEvent<HostMessage>) => {
    if (data.type === type) listener(data as Extract<HostMessage, { type: Type }>);
  });
}
