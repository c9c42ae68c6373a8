/** Faults of one mail, which no later try will mend. Medusa passes on only an error's message, so that tells them. */
export const REFUSALS = {
  address: "A mail goes to exactly one email address.",
  recipient: "The mail server refused the recipient. Check the address, and that the server may send to it.",
  message: "The mail server refused the message. Check your mail provider's dashboard.",
}

export function isRefusal(message: string): boolean {
  return Object.values(REFUSALS).some((refusal) => message.startsWith(refusal))
}

export function isOneAddress(text: string): boolean {
  return /^[^\s\p{Cc}@,;:<>()"]+@[^\s\p{Cc}@,;:<>()"]+$/u.test(text)
}
