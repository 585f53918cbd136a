// Users' text on its way into VS Code's own widgets, which read some of it as markup.

/** A picker draws `$(name)` as an icon. */
export function withoutIcons(text: string): string {
  return text.replaceAll('$(', '\\$(');
}

/** A notification and a picker's prompt make a link of `[text](command:…)`, and have no escape for that. */
export function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}
