export type LetterLink = { label: string; url: string }
export type LetterItem = { title: string; detail?: string | null; amount?: string; image?: string | null }
export type LetterRow = { label: string; value: string; strong?: boolean }

/** Its parts are drawn in this order. */
export type LetterSection = {
  title?: string
  items?: LetterItem[]
  rows?: LetterRow[]
  lines?: string[]
  link?: LetterLink
}

/** What a mail says. All of it is text: none of it can add markup. */
export type Letter = {
  subject: string
  /** Default: the subject. */
  heading?: string
  paragraphs: string[]
  action?: LetterLink
  sections?: LetterSection[]
  note?: string
}

export type OutgoingMail = { to: string; template: string; letter: Letter }
