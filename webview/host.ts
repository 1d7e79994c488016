import type { HostMessage, NetworkState, PreviewAction, PreviewState, WebviewMessage } from '../src/protocol';

const api = acquireVsCodeApi<PreviewState | NetworkState>();

export function send(message: WebviewMessage): void {
  api.postMessage(message);
}

export const act = (action: PreviewAction) => (): void => send({ type: 'action', action });

export function persist(state: PreviewState | NetworkState): void {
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
