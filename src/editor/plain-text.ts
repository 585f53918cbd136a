// Users' text on its way into VS Code's own widgets, which read some of it as markup.

/** A picker draws `$(name)` as an icon. Before any other `$(` it would show the backslash. */
export function withoutIcons(text: string): string {
  return text.replace(/\$\([a-z\d-]+(?:~[a-z]+)?\)/gi, '\\$&');
}

/** A notification and a picker's prompt make a link of `[text](command:…)`, and have no escape for that. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}
