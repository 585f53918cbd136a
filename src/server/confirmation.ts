import { MessageType, ShowMessageRequest, type ShowMessageRequestParams } from 'vscode-languageserver';
import type { Session } from './session';
import { withoutLinks } from './settings';

/** Whether the user chooses to go on. Only for a client that has declared that it shows questions. */
export async function isConfirmed(warning: string, goOn: string, { connection }: Session): Promise<boolean> {
  const question: ShowMessageRequestParams = {
    type: MessageType.Warning,
    message: withoutLinks(warning),
    actions: [{ title: goOn }],
  };
  return (await connection.sendRequest(ShowMessageRequest.type, question))?.title === goOn;
}
