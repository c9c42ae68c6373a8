/** ERPNext shows and prints a text field's content as HTML, and cleans it when it has a tag. */
export const withoutTags = (text: string): string => text.replaceAll("<", "‹").replaceAll(">", "›")

export function shortened(text: string, length: number): string {
  const characters = [...text]
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text
}
