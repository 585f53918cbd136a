/** A link that runs a command. Parentheses are encoded too, since they would end a Markdown link. */
export function commandUri(command: string, argument: unknown): string {
  const query = encodeURIComponent(JSON.stringify([argument]))
    .replaceAll('(', '%28')
    .replaceAll(')', '%29');
  return `command:${command}?${query}`;
}
