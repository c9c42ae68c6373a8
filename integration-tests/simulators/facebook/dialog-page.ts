import { escapeHtml } from "../../../src/helpers/escape-html"
import type { Person } from "./state"

const STYLE = `
  body { margin: 0; background: #f0f2f5; color: #1c1e21; font: 1rem/1.5 system-ui, sans-serif }
  main { box-sizing: border-box; max-width: 28rem; margin: 3rem auto; padding: 1.5rem; border-radius: .5rem; background: #fff }
  h1 { margin-top: 0; font-size: 1.25rem }
  button { display: block; width: 100%; margin: .75rem 0; padding: .75rem; border: 0; border-radius: .375rem;
    background: #0b5cd5; color: #fff; font: inherit; cursor: pointer }
  button[name=cancel] { background: #e4e6eb; color: inherit }
  small { display: block }`

export function page(content: string): string {
  return `<!doctype html><html lang="en"><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1"><title>Simulated Facebook</title>
<style>${STYLE}</style>
<main><h1>Simulated Facebook</h1><p>This page runs on your own machine. Nothing is sent to Meta.</p>${content}</main></html>`
}

export function consentForm(people: Person[], isRerequest: boolean): string {
  const choices = people.map(
    ({ id, first_name, last_name, email }) =>
      `<button name="person" value="${escapeHtml(id)}">Continue as ${escapeHtml(`${first_name} ${last_name}`)}` +
      `<small>${escapeHtml(email ?? "has no email")}</small></button>`,
  )
  return `<form method="post">
${isRerequest ? "<p><strong>The shop asks once more for your email.</strong></p>" : ""}
<label><input type="checkbox" name="share_email" checked> Share my email</label>
${choices.join("\n")}<button name="cancel" value="1">Cancel</button></form>`
}
