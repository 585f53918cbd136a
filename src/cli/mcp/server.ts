// The protocol's side of `regexwright mcp`. The build gives it and the SDK a file of their own.
import { McpServer, type StandardSchemaWithJSON } from '@modelcontextprotocol/server';
import { serveStdio } from '@modelcontextprotocol/server/stdio';
import { version } from '../../../package.json';
import { visibleText } from '../../text/quoting';
import { type StartThread, ToolThreads } from './tool-threads';
import { INSTRUCTIONS, type ToolName, TOOLS } from './tools';

type Tool = Record<'inputSchema' | 'outputSchema', StandardSchemaWithJSON>;

const READ_ONLY = { readOnlyHint: true, destructiveHint: false, idempotentHint: true, openWorldHint: false };
/** Clients commonly give up after a minute, without saying why. */
const TIME_LIMIT_MS = 50_000;
/** The SDK's error has a sentence for each wrong element. */
const MAX_INPUT_ELEMENTS = 500;

/** It ends when standard input closes. The SDK turns what a tool throws into a tool error. */
export function startServer(startThread: StartThread): void {
  const threads = new ToolThreads(startThread, TIME_LIMIT_MS);
  const createServer = (): McpServer => {
    const server = new McpServer(
      { name: 'regexwright', title: 'Regexwright', version },
      { instructions: INSTRUCTIONS, maxToolInputElements: MAX_INPUT_ELEMENTS },
    );
    for (const [name, tool] of Object.entries<Tool>(TOOLS))
      server.registerTool(name, { ...tool, annotations: READ_ONLY }, async (input, { mcpReq }) => {
        const text = await threads.call({ name: name as ToolName, input }, mcpReq.signal);
        return { content: [{ type: 'text', text }], structuredContent: JSON.parse(text) as Record<string, unknown> };
      });
    return server;
  };
  serveStdio(createServer, {
    onerror: ({ message }) => process.stderr.write(`regexwright: ${visibleText(message)}\n`),
  });
}
